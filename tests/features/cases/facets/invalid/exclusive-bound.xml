<attributes xmlns="urn:test:facets" exclusive="10"/>
