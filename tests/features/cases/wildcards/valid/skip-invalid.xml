<skip xmlns="urn:test:wildcards"><known>x</known></skip>
