<settings xmlns="urn:test:defaults" limit="1"/>
