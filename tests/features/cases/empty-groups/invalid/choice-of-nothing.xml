<impossible xmlns="urn:test:empty-groups"/>
