<home xmlns="urn:test:xsi-type"><pet><name/></pet></home>
