<item xmlns="urn:test:redefine"><code></code><extra/><price>1</price></item>
