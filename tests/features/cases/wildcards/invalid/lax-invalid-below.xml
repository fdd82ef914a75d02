<any xmlns="urn:test:wildcards" xmlns:u="urn:test:unknown"><u:x><known>x</known></u:x></any>
