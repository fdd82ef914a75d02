<gap xmlns="urn:test:counts"/>
