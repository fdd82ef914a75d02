<formula xmlns="urn:test:recursion"><sum><number>1</number></sum></formula>
