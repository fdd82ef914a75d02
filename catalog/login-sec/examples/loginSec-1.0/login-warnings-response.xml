<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <extension>
      <loginSec:loginSecData xmlns:loginSec="urn:ietf:params:xml:ns:epp:loginSec-1.0">
        <loginSec:event type="password" level="warning" exDate="2025-06-09T00:00:00Z">The password expires in a week</loginSec:event>
        <loginSec:event type="stat" name="failedLogins" level="warning" value="12" duration="PT1H"/>
      </loginSec:loginSecData>
    </extension>
    <trID>
      <clTRID>ALDER-5103</clTRID>
      <svTRID>REG-5103</svTRID>
    </trID>
  </response>
</epp>
