<one xmlns="urn:test:restriction" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><wide xsi:type="narrowType" need="1"><a>x</a><b>1</b></wide></one>
