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
        <domain:status s="pendingDelete"/>
        <domain:clID>alder</domain:clID>
      </domain:infData>
    </resData>
    <extension>
      <rgp:infData xmlns:rgp="urn:ietf:params:xml:ns:rgp-1.0">
        <rgp:rgpStatus s="redemptionPeriod"/>
      </rgp:infData>
    </extension>
    <trID>
      <clTRID>ALDER-5204</clTRID>
      <svTRID>REG-5204</svTRID>
    </trID>
  </response>
</epp>
