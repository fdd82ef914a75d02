<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <domain:creData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:crDate>2025-06-02T09:00:00Z</domain:crDate>
      </domain:creData>
    </resData>
    <extension>
      <fee:creData xmlns:fee="urn:ietf:params:xml:ns:epp:fee-1.0">
        <fee:currency>EUR</fee:currency>
        <fee:fee>240.00</fee:fee>
        <fee:balance>-140.00</fee:balance>
        <fee:creditLimit>5000.00</fee:creditLimit>
      </fee:creData>
    </extension>
    <trID>
      <clTRID>ALDER-5304</clTRID>
      <svTRID>REG-5304</svTRID>
    </trID>
  </response>
</epp>
