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
        <domain:status s="clientDeleteProhibited"/>
        <domain:status s="serverHold" lang="de">Inhaber wird geprüft</domain:status>
        <domain:registrant>holder-01</domain:registrant>
        <domain:contact type="admin">office-01</domain:contact>
        <domain:contact type="billing">accounts-01</domain:contact>
        <domain:contact type="tech">noc-01</domain:contact>
        <domain:ns>
          <domain:hostObj>ns1.example.net</domain:hostObj>
          <domain:hostObj>ns2.example.net</domain:hostObj>
        </domain:ns>
        <domain:host>ns1.example.org</domain:host>
        <domain:host>ns2.example.org</domain:host>
        <domain:clID>alder</domain:clID>
        <domain:crID>cedar</domain:crID>
        <domain:crDate>2025-03-10T08:20:00Z</domain:crDate>
        <domain:upID>alder</domain:upID>
        <domain:upDate>2025-05-19T16:42:10.5Z</domain:upDate>
        <domain:exDate>2027-03-10T08:20:00Z</domain:exDate>
        <domain:trDate>2025-05-12T09:00:00Z</domain:trDate>
        <domain:authInfo>
          <domain:pw>Sand-bar-63</domain:pw>
        </domain:authInfo>
      </domain:infData>
    </resData>
    <trID>
      <clTRID>ALDER-2002</clTRID>
      <svTRID>REG-2002</svTRID>
    </trID>
  </response>
</epp>
