<pairs xmlns="urn:test:repeating"><value>1</value><key/></pairs>
