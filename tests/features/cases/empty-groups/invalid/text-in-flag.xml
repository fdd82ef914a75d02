<flags xmlns="urn:test:empty-groups"><on>x</on><must/></flags>
