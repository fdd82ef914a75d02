<dead-end xmlns="urn:test:empty-groups"><b/></dead-end>
