<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <domain:renData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:exDate>2030-03-10T08:20:00Z</domain:exDate>
      </domain:renData>
    </resData>
    <trID>
      <clTRID>ALDER-2008</clTRID>
      <svTRID>REG-2008</svTRID>
    </trID>
  </response>
</epp>
