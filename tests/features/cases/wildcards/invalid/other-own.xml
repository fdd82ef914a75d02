<other xmlns="urn:test:wildcards"><known>1</known></other>
