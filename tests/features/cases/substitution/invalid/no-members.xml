<stuck xmlns="urn:test:substitution"/>
