<pinned xmlns="urn:test:defaults" v=" 1 " w="" n="02" d="2.50"/>
