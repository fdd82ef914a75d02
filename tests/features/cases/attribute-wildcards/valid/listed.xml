<listed xmlns="urn:test:attribute-wildcards" xmlns:o="urn:test:attribute-wildcards-other" bare="1" o:n="1"/>
