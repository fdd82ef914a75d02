<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <domain:trnData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:trStatus>clientApproved</domain:trStatus>
        <domain:reID>birch</domain:reID>
        <domain:reDate>2025-06-02T11:00:00Z</domain:reDate>
        <domain:acID>alder</domain:acID>
        <domain:acDate>2025-06-03T07:45:00Z</domain:acDate>
        <domain:exDate>2028-03-10T08:20:00Z</domain:exDate>
      </domain:trnData>
    </resData>
    <trID>
      <clTRID>ALDER-2011</clTRID>
      <svTRID>REG-2011</svTRID>
    </trID>
  </response>
</epp>
