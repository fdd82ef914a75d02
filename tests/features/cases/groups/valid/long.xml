<trip xmlns="urn:test:groups" xmlns:o="urn:test:groups-other" by="me" at="2020-01-01"><city>a</city><point x="1"/><o:code>1</o:code><o:text>t</o:text><via/><city>b</city><point/><city>c</city></trip>
