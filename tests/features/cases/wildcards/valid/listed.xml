<listed xmlns="urn:test:wildcards" xmlns:o="urn:test:wildcards-other" xmlns:u="urn:test:unknown"><bare xmlns=""/><u:x/><o:item/></listed>
