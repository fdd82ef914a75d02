<branches xmlns="urn:test:one-name"><x/><id>1</id><id>2</id></branches>
