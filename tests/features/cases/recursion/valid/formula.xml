<formula xmlns="urn:test:recursion"><sum><sum><number>1</number><number>2</number></sum><number>3</number></sum></formula>
