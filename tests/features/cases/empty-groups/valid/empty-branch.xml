<either xmlns="urn:test:empty-groups"/>
