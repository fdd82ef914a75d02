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
      <fee:check xmlns:fee="urn:ietf:params:xml:ns:epp:fee-1.0">
        <fee:currency>EUR</fee:currency>
        <fee:command name="create">
          <fee:period unit="y">1</fee:period>
        </fee:command>
        <fee:command name="restore"/>
      </fee:check>
    </extension>
    <clTRID>ALDER-5301</clTRID>
  </command>
</epp>
