<target xmlns="urn:test:wildcards" xmlns:o="urn:test:wildcards-other"><o:item/></target>
