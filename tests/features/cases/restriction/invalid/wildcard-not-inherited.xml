<form xmlns="urn:test:restriction" xmlns:u="urn:test:unknown"><narrow need="1" u:x="1"><a/><b>1</b></narrow></form>
