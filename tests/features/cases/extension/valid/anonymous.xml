<richer xmlns="urn:test:extension"><name>a</name><more>b</more></richer>
