<hollow xmlns="urn:test:empty-groups"><a/></hollow>
