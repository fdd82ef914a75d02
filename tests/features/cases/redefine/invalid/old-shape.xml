<item xmlns="urn:test:redefine"><code>ab</code><extra/></item>
