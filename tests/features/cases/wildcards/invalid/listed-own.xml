<listed xmlns="urn:test:wildcards"><known>1</known></listed>
