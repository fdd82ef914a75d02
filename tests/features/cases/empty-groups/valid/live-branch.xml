<dead-end xmlns="urn:test:empty-groups"><a/></dead-end>
