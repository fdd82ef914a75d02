<record xmlns="urn:test:nillable" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><box xsi:nil="true"/></record>
