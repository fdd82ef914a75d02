<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <extension>
      <fee:delData xmlns:fee="urn:ietf:params:xml:ns:epp:fee-1.0">
        <fee:currency>EUR</fee:currency>
        <fee:credit description="Deleted in the grace period">-240.00</fee:credit>
        <fee:balance>100.00</fee:balance>
      </fee:delData>
    </extension>
    <trID>
      <clTRID>ALDER-5311</clTRID>
      <svTRID>REG-5311</svTRID>
    </trID>
  </response>
</epp>
