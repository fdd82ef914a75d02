<other xmlns="urn:test:wildcards" xmlns:o="urn:test:wildcards-other" xmlns:u="urn:test:unknown"><o:item/><u:x><known>1</known></u:x></other>
