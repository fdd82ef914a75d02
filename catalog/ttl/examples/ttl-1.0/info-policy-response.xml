<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <domain:infData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:roid>D41_1-EXAMPLE</domain:roid>
        <domain:status s="ok"/>
        <domain:clID>alder</domain:clID>
      </domain:infData>
    </resData>
    <extension>
      <ttl:infData xmlns:ttl="urn:ietf:params:xml:ns:epp:ttl-1.0">
        <ttl:ttl for="NS" min="300" default="86400" max="604800">7200</ttl:ttl>
        <ttl:ttl for="DS" min="60" default="3600" max="86400"/>
      </ttl:infData>
    </extension>
    <trID>
      <clTRID>ALDER-5605</clTRID>
      <svTRID>REG-5605</svTRID>
    </trID>
  </response>
</epp>
