<trip xmlns="urn:test:groups" by="me"><city>a</city><text>t</text><via/></trip>
