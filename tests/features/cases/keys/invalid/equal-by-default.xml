<shop xmlns="urn:test:keys"><item id="1"><code>a</code></item><item id="2" lang="en"><code> a </code></item></shop>
