<form xmlns="urn:test:restriction"><narrow need="1" drop="1"><a/><b>1</b></narrow></form>
