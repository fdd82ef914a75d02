<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <contact:creData xmlns:contact="urn:ietf:params:xml:ns:contact-1.0">
        <contact:id>holder-01</contact:id>
        <contact:crDate>2025-03-10T08:20:00Z</contact:crDate>
      </contact:creData>
    </resData>
    <trID>
      <clTRID>ALDER-4004</clTRID>
      <svTRID>REG-4004</svTRID>
    </trID>
  </response>
</epp>
