<gap xmlns="urn:test:counts"><a>1</a><a>2</a><a>3</a><a>4</a></gap>
