<between xmlns="urn:test:wildcards" xmlns:o="urn:test:wildcards-other"><bare xmlns=""/><a/><o:item/><b/><o:item n="2"/></between>
