<listed xmlns="urn:test:one-name"><a>1</a><a>2020-01-01</a><a>2</a><a>2020-01-02</a></listed>
