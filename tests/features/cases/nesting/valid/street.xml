<order xmlns="urn:test:nesting"><id>1</id><street>a</street><city>b</city></order>
