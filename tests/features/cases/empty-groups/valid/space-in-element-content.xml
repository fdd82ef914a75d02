<deep xmlns="urn:test:empty-groups"> </deep>
