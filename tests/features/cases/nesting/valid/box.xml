<order xmlns="urn:test:nesting"><id>1</id><box>2</box><code>c</code><from>2020-01-01</from><to>2020-01-02</to></order>
