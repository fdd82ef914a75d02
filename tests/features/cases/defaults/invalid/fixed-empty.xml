<pinned xmlns="urn:test:defaults" v="1" w="x" n="2" d="2.5"/>
