<either xmlns="urn:test:attribute-wildcards" xmlns:u="urn:test:unknown" bare="1" u:x="2"/>
