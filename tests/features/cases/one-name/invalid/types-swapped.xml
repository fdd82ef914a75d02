<retyped xmlns="urn:test:one-name"><a>2020-01-01</a><b/><a>1</a></retyped>
