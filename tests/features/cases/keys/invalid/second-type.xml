<mix xmlns="urn:test:keys"><number>1</number><word>a</word><word>a</word></mix>
