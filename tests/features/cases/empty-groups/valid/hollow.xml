<hollow xmlns="urn:test:empty-groups"/>
