<strict xmlns="urn:test:wildcards" xmlns:o="urn:test:wildcards-other"><o:item n="1"/></strict>
