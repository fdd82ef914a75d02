<skip xmlns="urn:test:wildcards"><known>1</known></skip>
