<bare xmlns="urn:test:empty-groups"/>
