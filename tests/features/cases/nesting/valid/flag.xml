<pick xmlns="urn:test:nesting"><flag/></pick>
