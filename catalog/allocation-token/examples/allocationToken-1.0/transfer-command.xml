<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <transfer op="request">
      <domain:transfer xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:authInfo>
          <domain:pw>maple-7-Tide</domain:pw>
        </domain:authInfo>
      </domain:transfer>
    </transfer>
    <extension>
      <allocationToken:allocationToken xmlns:allocationToken="urn:ietf:params:xml:ns:allocationToken-1.0">Zq81-auction-77f3</allocationToken:allocationToken>
    </extension>
    <clTRID>ALDER-5403</clTRID>
  </command>
</epp>
