<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <update>
      <domain:update xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
      </domain:update>
    </update>
    <extension>
      <ttl:update xmlns:ttl="urn:ietf:params:xml:ns:epp:ttl-1.0">
        <ttl:ttl for="NS"/>
        <ttl:ttl for="custom" custom="DELEG">1800</ttl:ttl>
      </ttl:update>
    </extension>
    <clTRID>ALDER-5602</clTRID>
  </command>
</epp>
