<trip xmlns="urn:test:groups" by="me"><city>a</city><via/></trip>
