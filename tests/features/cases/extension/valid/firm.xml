<deal xmlns="urn:test:extension"><firm id="1" listed="true"><name>n</name><vat>v</vat></firm><fee unit="EUR" due="2020-01-01">1.50</fee><tax unit="EUR" rate="1">2</tax></deal>
