<pinned xmlns="urn:test:defaults" n="2" d="2.5"/>
