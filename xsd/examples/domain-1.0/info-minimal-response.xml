<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <domain:infData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:roid>D4711-EXAMPLE</domain:roid>
        <domain:clID>alder</domain:clID>
      </domain:infData>
    </resData>
    <trID>
      <clTRID>BIRCH-2004</clTRID>
      <svTRID>REG-2004</svTRID>
    </trID>
  </response>
</epp>
