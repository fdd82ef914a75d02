<form xmlns="urn:test:restriction" xmlns:u="urn:test:unknown"><narrow keep="1" need="2"><a/><b>1</b></narrow><brief lang="en">abc</brief><number>9</number><wide drop="1" u:x="1"/></form>
