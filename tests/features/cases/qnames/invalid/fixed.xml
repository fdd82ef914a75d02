<t:names xmlns:t="urn:test:qnames" xmlns:tns="urn:test:unknown" only="tns:only"/>
