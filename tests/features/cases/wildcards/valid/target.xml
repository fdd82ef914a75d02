<target xmlns="urn:test:wildcards"><known>1</known><undeclared/></target>
