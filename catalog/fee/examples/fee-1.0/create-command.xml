<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <create>
      <domain:create xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:authInfo>
          <domain:pw>maple-7-Tide</domain:pw>
        </domain:authInfo>
      </domain:create>
    </create>
    <extension>
      <fee:create xmlns:fee="urn:ietf:params:xml:ns:epp:fee-1.0">
        <fee:currency>EUR</fee:currency>
        <fee:fee>240.00</fee:fee>
      </fee:create>
    </extension>
    <clTRID>ALDER-5303</clTRID>
  </command>
</epp>
