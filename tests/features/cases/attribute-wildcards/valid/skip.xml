<skip xmlns="urn:test:attribute-wildcards" xmlns:o="urn:test:attribute-wildcards-other" o:n="x"/>
