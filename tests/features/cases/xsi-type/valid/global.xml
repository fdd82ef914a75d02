<pet xmlns="urn:test:xsi-type" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="puppyType" weeks="2"><name>a</name><tricks>1</tricks></pet>
