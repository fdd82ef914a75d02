<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <contact:trnData xmlns:contact="urn:ietf:params:xml:ns:contact-1.0">
        <contact:id>holder-01</contact:id>
        <contact:trStatus>pending</contact:trStatus>
        <contact:reID>birch</contact:reID>
        <contact:reDate>2025-06-02T11:00:00Z</contact:reDate>
        <contact:acID>alder</contact:acID>
        <contact:acDate>2025-06-07T11:00:00Z</contact:acDate>
      </contact:trnData>
    </resData>
    <trID>
      <clTRID>ALDER-4008</clTRID>
      <svTRID>REG-4008</svTRID>
    </trID>
  </response>
</epp>
