<person xmlns="urn:test:any-order"><age>1</age><mail>m</mail></person>
