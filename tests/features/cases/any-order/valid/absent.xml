<maybe xmlns="urn:test:any-order"/>
