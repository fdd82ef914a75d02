<pick xmlns="urn:test:nesting" xmlns:u="urn:test:unknown"><flag a="1">text<u:x/></flag></pick>
