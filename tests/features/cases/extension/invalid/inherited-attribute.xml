<deal xmlns="urn:test:extension"><firm><name/><vat/></firm><fee>1</fee></deal>
