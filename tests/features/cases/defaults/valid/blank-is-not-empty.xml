<label xmlns="urn:test:defaults"> </label>
