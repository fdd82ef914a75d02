<one xmlns="urn:test:restriction" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><wide xsi:type="notASubsetType"><c>1</c><a>2020-01-01</a></wide></one>
