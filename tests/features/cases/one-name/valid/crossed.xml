<crossed xmlns="urn:test:one-name"><b>1</b><a>2</a></crossed>
