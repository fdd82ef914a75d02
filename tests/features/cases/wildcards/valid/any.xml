<any xmlns="urn:test:wildcards" xmlns:o="urn:test:wildcards-other" xmlns:u="urn:test:unknown"><known>1</known><u:x a="1">t<u:y/></u:x><o:item n="1"/><bare xmlns=""/></any>
