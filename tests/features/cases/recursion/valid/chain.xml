<chain xmlns="urn:test:recursion"><chain><chain/></chain></chain>
