<exact xmlns="urn:test:counts"><a>1</a><a>2</a><b>3</b></exact>
