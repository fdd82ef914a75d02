<limits xmlns="urn:test:unions"><loose>1</loose><loose>1.0</loose><loose>1 2</loose><loose>x y</loose></limits>
