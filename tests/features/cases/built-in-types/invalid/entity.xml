<elements xmlns="urn:test:built-in-types"><ENTITY>a</ENTITY></elements>
