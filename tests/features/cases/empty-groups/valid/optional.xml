<optional xmlns="urn:test:empty-groups"/>
