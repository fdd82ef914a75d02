<row xmlns="urn:test:nillable" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><b xsi:nil="true"/><a>1</a><a xsi:nil="true"/></row>
