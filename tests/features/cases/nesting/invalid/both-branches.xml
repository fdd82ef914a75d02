<order xmlns="urn:test:nesting"><id>1</id><street>a</street><box>2</box></order>
