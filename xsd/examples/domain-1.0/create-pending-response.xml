<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1001">
      <msg>Command completed successfully; action pending</msg>
    </result>
    <resData>
      <domain:creData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:crDate>2025-03-10T08:20:00Z</domain:crDate>
      </domain:creData>
    </resData>
    <trID>
      <clTRID>ALDER-2006</clTRID>
      <svTRID>REG-2006</svTRID>
    </trID>
  </response>
</epp>
