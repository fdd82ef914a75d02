<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <create>
      <domain:create xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:period unit="m">18</domain:period>
        <domain:ns>
          <domain:hostAttr>
            <domain:hostName>ns1.example.org</domain:hostName>
            <domain:hostAddr>192.0.2.53</domain:hostAddr>
            <domain:hostAddr ip="v6">2001:db8::53</domain:hostAddr>
          </domain:hostAttr>
          <domain:hostAttr>
            <domain:hostName>ns2.example.net</domain:hostName>
          </domain:hostAttr>
        </domain:ns>
        <domain:registrant>holder-01</domain:registrant>
        <domain:authInfo>
          <domain:pw>Sand-bar-63</domain:pw>
        </domain:authInfo>
      </domain:create>
    </create>
    <clTRID>ALDER-2006</clTRID>
  </command>
</epp>
