<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="2004">
      <msg>Parameter value range error</msg>
      <value>
        <domain:period xmlns:domain="urn:ietf:params:xml:ns:domain-1.0" unit="m">120</domain:period>
      </value>
    </result>
    <result code="2005">
      <msg>Parameter value syntax error</msg>
      <extValue>
        <value>
          <domain:hostAddr xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">192.0.2.300</domain:hostAddr>
        </value>
        <reason>This is not an IPv4 address.</reason>
      </extValue>
      <value>
        <domain:hostName xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">ns_1.example.org</domain:hostName>
      </value>
      <extValue>
        <value>
          <domain:hostAddr xmlns:domain="urn:ietf:params:xml:ns:domain-1.0" ip="v6">2001:db8::g</domain:hostAddr>
        </value>
        <reason>This is not an IPv6 address.</reason>
      </extValue>
    </result>
    <trID>
      <clTRID>ALDER-1009</clTRID>
      <svTRID>REG-1009</svTRID>
    </trID>
  </response>
</epp>
