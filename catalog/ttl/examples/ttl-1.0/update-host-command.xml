<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <update>
      <host:update xmlns:host="urn:ietf:params:xml:ns:host-1.0">
        <host:name>ns1.example.org</host:name>
      </host:update>
    </update>
    <extension>
      <ttl:update xmlns:ttl="urn:ietf:params:xml:ns:epp:ttl-1.0">
        <ttl:ttl for="A">7200</ttl:ttl>
        <ttl:ttl for="AAAA">7200</ttl:ttl>
      </ttl:update>
    </extension>
    <clTRID>ALDER-5603</clTRID>
  </command>
</epp>
