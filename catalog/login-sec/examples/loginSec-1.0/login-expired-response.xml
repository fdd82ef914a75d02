<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="2200">
      <msg>Authentication error</msg>
    </result>
    <extension>
      <loginSec:loginSecData xmlns:loginSec="urn:ietf:params:xml:ns:epp:loginSec-1.0">
        <loginSec:event type="password" level="error" exDate="2025-05-30T00:00:00Z">The password has expired</loginSec:event>
      </loginSec:loginSecData>
    </extension>
    <trID>
      <clTRID>ALDER-5104</clTRID>
      <svTRID>REG-5104</svTRID>
    </trID>
  </response>
</epp>
