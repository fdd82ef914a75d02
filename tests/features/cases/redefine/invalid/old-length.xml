<item xmlns="urn:test:redefine"><code>abc</code><extra/><price>1</price></item>
