<record xmlns="urn:test:nillable" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><box id="1" xsi:nil="true"/></record>
