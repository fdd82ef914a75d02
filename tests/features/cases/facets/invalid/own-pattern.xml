<elements xmlns="urn:test:facets"><chained>123</chained></elements>
