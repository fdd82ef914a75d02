<person xmlns="urn:test:any-order"><name>a</name><mail>m</mail><name>b</name></person>
