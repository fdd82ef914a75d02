<t:names xmlns:t="urn:test:qnames" ref="a" base="t:b" only="t:only"><t:name>b</t:name></t:names>
