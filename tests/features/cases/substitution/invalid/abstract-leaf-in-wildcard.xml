<anything xmlns="urn:test:substitution"><vague>a</vague></anything>
