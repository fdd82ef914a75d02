<record xmlns="urn:test:nillable" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><firm xsi:nil="false">1</firm></record>
