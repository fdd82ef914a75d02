<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <check>
      <domain:check xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:name>example.net</domain:name>
      </domain:check>
    </check>
    <extension>
      <allocationToken:allocationToken xmlns:allocationToken="urn:ietf:params:xml:ns:allocationToken-1.0">Zq81-auction-77f3</allocationToken:allocationToken>
    </extension>
    <clTRID>ALDER-5401</clTRID>
  </command>
</epp>
