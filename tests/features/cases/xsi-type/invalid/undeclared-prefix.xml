<home xmlns="urn:test:xsi-type" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><number xsi:type="none:int">4</number></home>
