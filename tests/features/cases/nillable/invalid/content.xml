<record xmlns="urn:test:nillable" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><count xsi:nil="true">1</count></record>
