<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <info>
      <domain:info xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name hosts="del">example.org</domain:name>
        <domain:authInfo>
          <domain:pw roid="C501-EXAMPLE">Reed-bed-19</domain:pw>
        </domain:authInfo>
      </domain:info>
    </info>
    <clTRID>BIRCH-2003</clTRID>
  </command>
</epp>
