<form xmlns="urn:test:restriction"><brief>abcd</brief></form>
