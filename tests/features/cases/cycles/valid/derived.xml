<o:borrowed xmlns="urn:test:cycles" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:o="urn:test:cycles-other" xsi:type="o:childType"><p>1</p><o:own>2</o:own></o:borrowed>
