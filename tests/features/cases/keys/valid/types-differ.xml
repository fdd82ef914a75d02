<mix xmlns="urn:test:keys"><number>1</number><word>1</word><word>01</word><span>P1D</span></mix>
