<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <update>
      <domain:update xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:chg>
          <domain:registrant>holder-2</domain:registrant>
        </domain:chg>
      </domain:update>
    </update>
    <extension>
      <fee:update xmlns:fee="urn:ietf:params:xml:ns:epp:fee-1.0">
        <fee:fee>5.00</fee:fee>
      </fee:update>
    </extension>
    <clTRID>ALDER-5309</clTRID>
  </command>
</epp>
