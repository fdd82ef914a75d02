<other xmlns="urn:test:attribute-wildcards" xmlns:o="urn:test:attribute-wildcards-other" xmlns:u="urn:test:unknown" o:n="1" u:x="2"/>
