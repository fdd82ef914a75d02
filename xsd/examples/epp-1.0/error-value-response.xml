<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="2303">
      <msg>Object does not exist</msg>
      <value>
        <domain:registrant xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">holder-404</domain:registrant>
      </value>
    </result>
    <trID>
      <clTRID>ALDER-1007</clTRID>
      <svTRID>REG-1007</svTRID>
    </trID>
  </response>
</epp>
