<settings xmlns="urn:test:defaults" xmlns:t="urn:test:defaults" t:shared="2"/>
