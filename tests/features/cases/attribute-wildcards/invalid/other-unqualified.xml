<other xmlns="urn:test:attribute-wildcards" bare="1"/>
