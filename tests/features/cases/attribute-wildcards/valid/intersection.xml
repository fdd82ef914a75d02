<both xmlns="urn:test:attribute-wildcards" xmlns:u="urn:test:unknown" u:x="1"/>
