<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1001">
      <msg>Command completed successfully; action pending</msg>
    </result>
    <resData>
      <domain:trnData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:trStatus>pending</domain:trStatus>
        <domain:reID>alder</domain:reID>
        <domain:reDate>2025-06-02T09:00:00Z</domain:reDate>
        <domain:acID>cedar</domain:acID>
        <domain:acDate>2025-06-07T09:00:00Z</domain:acDate>
      </domain:trnData>
    </resData>
    <extension>
      <fee:trnData xmlns:fee="urn:ietf:params:xml:ns:epp:fee-1.0">
        <fee:currency>EUR</fee:currency>
        <fee:period unit="y">1</fee:period>
        <fee:fee applied="delayed">240.00</fee:fee>
      </fee:trnData>
    </extension>
    <trID>
      <clTRID>ALDER-5308</clTRID>
      <svTRID>REG-5308</svTRID>
    </trID>
  </response>
</epp>
