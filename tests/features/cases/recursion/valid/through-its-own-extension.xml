<nest xmlns="urn:test:recursion"><inner depth="1"><inner depth="2"/></inner></nest>
