<settings xmlns="urn:test:defaults" unit="2"/>
