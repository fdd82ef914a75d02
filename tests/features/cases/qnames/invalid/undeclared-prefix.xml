<t:names xmlns:t="urn:test:qnames" ref="none:a"/>
