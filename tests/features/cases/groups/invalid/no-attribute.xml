<trip xmlns="urn:test:groups"><city>a</city><via/></trip>
