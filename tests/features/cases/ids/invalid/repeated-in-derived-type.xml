<graph xmlns="urn:test:ids"><node id="a"/><edge id="a"/></graph>
