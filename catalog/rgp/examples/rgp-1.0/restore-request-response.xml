<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <extension>
      <rgp:upData xmlns:rgp="urn:ietf:params:xml:ns:rgp-1.0">
        <rgp:rgpStatus s="pendingRestore"/>
      </rgp:upData>
    </extension>
    <trID>
      <clTRID>ALDER-5203</clTRID>
      <svTRID>REG-5203</svTRID>
    </trID>
  </response>
</epp>
