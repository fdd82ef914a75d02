<any xmlns="urn:test:wildcards"><known>x</known></any>
