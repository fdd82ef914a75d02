<flags xmlns="urn:test:empty-groups"><on/><must/></flags>
