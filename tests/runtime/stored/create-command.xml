<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <create>
      <domain:create xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:period unit="y">2</domain:period>
        <domain:ns>
          <domain:hostObj>ns1.example.net</domain:hostObj>
          <domain:hostObj>ns2.example.net</domain:hostObj>
        </domain:ns>
        <domain:registrant>holder-01</domain:registrant>
        <domain:contact type="admin">office-01</domain:contact>
        <domain:contact type="billing">accounts-01</domain:contact>
        <domain:contact type="tech">noc-01</domain:contact>
        <domain:authInfo>
          <domain:pw>Sand-bar-63</domain:pw>
        </domain:authInfo>
      </domain:create>
    </create>
    <clTRID>ALDER-2005</clTRID>
  </command>
</epp>
