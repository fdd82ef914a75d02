<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <info>
      <domain:info xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
      </domain:info>
    </info>
    <extension>
      <ttl:info xmlns:ttl="urn:ietf:params:xml:ns:epp:ttl-1.0" policy="true"/>
    </extension>
    <clTRID>ALDER-5604</clTRID>
  </command>
</epp>
