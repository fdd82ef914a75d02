<branches xmlns="urn:test:one-name"><y/><id>1</id><id>2</id></branches>
