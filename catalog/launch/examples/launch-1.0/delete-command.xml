<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <delete>
      <domain:delete xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
      </domain:delete>
    </delete>
    <extension>
      <launch:delete xmlns:launch="urn:ietf:params:xml:ns:launch-1.0">
        <launch:phase>sunrise</launch:phase>
        <launch:applicationID>APP-301</launch:applicationID>
      </launch:delete>
    </extension>
    <clTRID>ALDER-5911</clTRID>
  </command>
</epp>
