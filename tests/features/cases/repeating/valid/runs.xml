<runs xmlns="urn:test:repeating" xmlns:u="urn:test:unknown"><b>1</b><a>2</a><stop/><c>x<u:y/></c><a>3</a></runs>
