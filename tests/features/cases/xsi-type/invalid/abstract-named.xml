<home xmlns="urn:test:xsi-type" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><pet xsi:type="petType"><name/></pet></home>
