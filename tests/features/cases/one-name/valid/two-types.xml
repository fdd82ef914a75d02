<retyped xmlns="urn:test:one-name"><a>1</a><b/><a>2020-01-01</a></retyped>
