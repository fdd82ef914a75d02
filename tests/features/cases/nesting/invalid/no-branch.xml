<pick xmlns="urn:test:nesting"/>
