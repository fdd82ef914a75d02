<pairs xmlns="urn:test:repeating"><key>a</key><key>b</key><value>1</value><key>c</key><value>2</value></pairs>
