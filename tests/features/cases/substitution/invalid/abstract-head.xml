<drawing xmlns="urn:test:substitution"><shape><name/></shape></drawing>
