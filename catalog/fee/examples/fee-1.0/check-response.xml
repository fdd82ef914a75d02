<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <domain:chkData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:cd>
          <domain:name avail="1">example.org</domain:name>
        </domain:cd>
        <domain:cd>
          <domain:name avail="0">example.net</domain:name>
        </domain:cd>
      </domain:chkData>
    </resData>
    <extension>
      <fee:chkData xmlns:fee="urn:ietf:params:xml:ns:epp:fee-1.0">
        <fee:currency>EUR</fee:currency>
        <fee:cd>
          <fee:objID>example.org</fee:objID>
          <fee:class>premium</fee:class>
          <fee:command name="create">
            <fee:period unit="y">1</fee:period>
            <fee:fee description="Registration" refundable="1" grace-period="P5D">250.00</fee:fee>
            <fee:fee description="Application">20.00</fee:fee>
            <fee:credit description="Promotion">-30.00</fee:credit>
          </fee:command>
          <fee:command name="restore" standard="1">
            <fee:fee>40.00</fee:fee>
          </fee:command>
        </fee:cd>
        <fee:cd avail="0">
          <fee:objID>example.net</fee:objID>
          <fee:reason>The name is reserved</fee:reason>
        </fee:cd>
      </fee:chkData>
    </extension>
    <trID>
      <clTRID>ALDER-5302</clTRID>
      <svTRID>REG-5302</svTRID>
    </trID>
  </response>
</epp>
