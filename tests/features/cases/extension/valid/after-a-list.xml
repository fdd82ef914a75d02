<deal xmlns="urn:test:extension" xmlns:u="urn:test:unknown"><firm><name/><vat/></firm><sack a="1"><b>1</b><a>2</a><stop/><b>3</b></sack><open key="k" more="m">a<u:b/></open></deal>
