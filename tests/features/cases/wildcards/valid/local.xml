<local xmlns="urn:test:wildcards"><bare xmlns=""><inner/></bare></local>
