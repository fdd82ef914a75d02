<log xmlns="urn:test:repeating"><title>t</title><rem>1</rem><add>a</add><note><by>me</by></note><stamp>2020-01-01</stamp><rem>2</rem><end>true</end></log>
