<log xmlns="urn:test:repeating"><title>t</title><end>1</end><add>a</add></log>
