<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <update>
      <domain:update xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:chg>
          <domain:registrant>holder-2</domain:registrant>
        </domain:chg>
      </domain:update>
    </update>
    <extension>
      <launch:update xmlns:launch="urn:ietf:params:xml:ns:launch-1.0">
        <launch:phase>sunrise</launch:phase>
        <launch:applicationID>APP-301</launch:applicationID>
      </launch:update>
    </extension>
    <clTRID>ALDER-5910</clTRID>
  </command>
</epp>
