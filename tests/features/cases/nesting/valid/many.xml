<pick xmlns="urn:test:nesting"><many>a</many><many></many></pick>
