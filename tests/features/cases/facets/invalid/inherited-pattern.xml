<elements xmlns="urn:test:facets"><chained>1a</chained></elements>
