<other xmlns="urn:test:wildcards"><bare xmlns=""/></other>
