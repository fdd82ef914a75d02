<form xmlns="urn:test:restriction"><narrow need="1"><a/><b>1.5</b></narrow></form>
