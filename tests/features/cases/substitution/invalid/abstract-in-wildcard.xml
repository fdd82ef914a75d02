<anything xmlns="urn:test:substitution"><shape><name/></shape></anything>
