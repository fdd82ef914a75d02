<tree xmlns="urn:test:recursion" id="1"><child id="2"><child/></child><child/></tree>
