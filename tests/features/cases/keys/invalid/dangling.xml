<shop xmlns="urn:test:keys"><item id="1"/><order item="2"/></shop>
