<tree xmlns="urn:test:recursion"><child><child id="x"/></child></tree>
