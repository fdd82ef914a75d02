<form xmlns="urn:test:restriction"><number>10</number></form>
