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
        <domain:status s="ok"/>
        <domain:ns>
          <domain:hostAttr>
            <domain:hostName>ns1.example.org</domain:hostName>
            <domain:hostAddr>192.0.2.53</domain:hostAddr>
            <domain:hostAddr ip="v6">2001:db8::53</domain:hostAddr>
          </domain:hostAttr>
          <domain:hostAttr>
            <domain:hostName>ns2.example.net</domain:hostName>
          </domain:hostAttr>
        </domain:ns>
        <domain:clID>alder</domain:clID>
        <domain:crDate>2025-03-10T08:20:00Z</domain:crDate>
        <domain:exDate>2027-03-10T08:20:00Z</domain:exDate>
      </domain:infData>
    </resData>
    <trID>
      <clTRID>ALDER-2002</clTRID>
      <svTRID>REG-2002</svTRID>
    </trID>
  </response>
</epp>
