<graph xmlns="urn:test:ids"><node id="1"/></graph>
