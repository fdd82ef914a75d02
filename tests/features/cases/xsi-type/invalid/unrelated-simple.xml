<home xmlns="urn:test:xsi-type" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema"><number xsi:type="xs:string">4</number></home>
