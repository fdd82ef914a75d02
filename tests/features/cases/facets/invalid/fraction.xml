<attributes xmlns="urn:test:facets" money="1.234"/>
