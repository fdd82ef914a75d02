<deal xmlns="urn:test:extension" xmlns:o="urn:test:extension-other"><firm><name/><vat/></firm><local><o:y>1</o:y><o:x>2</o:x><near>3</near></local></deal>
