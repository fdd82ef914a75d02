<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <domain:renData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:exDate>2027-06-02T09:00:00Z</domain:exDate>
      </domain:renData>
    </resData>
    <extension>
      <fee:renData xmlns:fee="urn:ietf:params:xml:ns:epp:fee-1.0">
        <fee:currency>EUR</fee:currency>
        <fee:fee>240.00</fee:fee>
      </fee:renData>
    </extension>
    <trID>
      <clTRID>ALDER-5306</clTRID>
      <svTRID>REG-5306</svTRID>
    </trID>
  </response>
</epp>
