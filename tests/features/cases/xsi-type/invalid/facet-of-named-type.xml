<home xmlns="urn:test:xsi-type" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><number xsi:type="tinyType">4</number></home>
