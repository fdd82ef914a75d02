<any xmlns="urn:test:wildcards" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:u="urn:test:unknown"><u:x xsi:type="xs:int">x</u:x></any>
