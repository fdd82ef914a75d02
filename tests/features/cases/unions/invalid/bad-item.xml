<limits xmlns="urn:test:unions"><many>1 some</many></limits>
