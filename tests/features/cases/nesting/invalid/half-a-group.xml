<order xmlns="urn:test:nesting"><id>1</id><street>a</street><from>2020-01-01</from></order>
