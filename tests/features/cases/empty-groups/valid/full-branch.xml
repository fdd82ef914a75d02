<either xmlns="urn:test:empty-groups"><a>1</a></either>
