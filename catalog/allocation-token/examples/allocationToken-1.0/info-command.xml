<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <info>
      <domain:info xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
      </domain:info>
    </info>
    <extension>
      <allocationToken:info xmlns:allocationToken="urn:ietf:params:xml:ns:allocationToken-1.0"/>
    </extension>
    <clTRID>ALDER-5404</clTRID>
  </command>
</epp>
