<shape xmlns="urn:test:substitution"><name/></shape>
