<person xmlns="urn:test:any-order"><mail>m</mail><name>a</name></person>
