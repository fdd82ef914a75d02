<shop xmlns="urn:test:keys"><item/></shop>
