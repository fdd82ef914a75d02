<home xmlns="urn:test:xsi-type" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><strict xsi:type="puppyType"><name/><tricks>1</tricks></strict></home>
