<twice xmlns="urn:test:one-name"><a>1</a><b>2</b><a>3</a><a>4</a></twice>
