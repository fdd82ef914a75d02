<t:names xmlns:t="urn:test:qnames" xmlns:u="urn:test:unknown"><t:kind>u:a</t:kind></t:names>
