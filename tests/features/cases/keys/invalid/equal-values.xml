<shop xmlns="urn:test:keys"><item id="1"/><item id="1.0"/></shop>
