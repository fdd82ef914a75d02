<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <extension>
      <fee:updData xmlns:fee="urn:ietf:params:xml:ns:epp:fee-1.0">
        <fee:currency>EUR</fee:currency>
        <fee:fee>5.00</fee:fee>
      </fee:updData>
    </extension>
    <trID>
      <clTRID>ALDER-5310</clTRID>
      <svTRID>REG-5310</svTRID>
    </trID>
  </response>
</epp>
