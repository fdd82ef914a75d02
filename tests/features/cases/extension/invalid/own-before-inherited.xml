<deal xmlns="urn:test:extension"><firm><vat/><name/></firm></deal>
