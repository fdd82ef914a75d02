<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <domain:creData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:crDate>2025-03-10T08:20:00Z</domain:crDate>
        <domain:exDate>2027-03-10T08:20:00Z</domain:exDate>
      </domain:creData>
    </resData>
    <trID>
      <clTRID>ALDER-2005</clTRID>
      <svTRID>REG-2005</svTRID>
    </trID>
  </response>
</epp>
