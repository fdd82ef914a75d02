<both xmlns="urn:test:attribute-wildcards" xmlns:t="urn:test:attribute-wildcards" t:known="1"/>
