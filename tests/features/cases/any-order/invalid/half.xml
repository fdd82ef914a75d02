<maybe xmlns="urn:test:any-order"><age>1</age></maybe>
