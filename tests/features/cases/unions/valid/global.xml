<bare xmlns="urn:test:unions">1 2</bare>
