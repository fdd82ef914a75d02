<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1001">
      <msg>Command completed successfully; action pending</msg>
    </result>
    <resData>
      <domain:creData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:crDate>2025-06-02T09:00:00Z</domain:crDate>
      </domain:creData>
    </resData>
    <extension>
      <launch:creData xmlns:launch="urn:ietf:params:xml:ns:launch-1.0">
        <launch:phase>sunrise</launch:phase>
        <launch:applicationID>APP-301</launch:applicationID>
      </launch:creData>
    </extension>
    <trID>
      <clTRID>ALDER-5907</clTRID>
      <svTRID>REG-5907</svTRID>
    </trID>
  </response>
</epp>
