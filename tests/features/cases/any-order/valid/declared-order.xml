<person xmlns="urn:test:any-order"><name>a</name><age>1</age><mail>m</mail></person>
