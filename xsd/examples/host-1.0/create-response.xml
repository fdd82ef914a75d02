<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <host:creData xmlns:host="urn:ietf:params:xml:ns:host-1.0">
        <host:name>ns1.example.org</host:name>
        <host:crDate>2025-03-10T08:20:00Z</host:crDate>
      </host:creData>
    </resData>
    <trID>
      <clTRID>ALDER-3003</clTRID>
      <svTRID>REG-3003</svTRID>
    </trID>
  </response>
</epp>
