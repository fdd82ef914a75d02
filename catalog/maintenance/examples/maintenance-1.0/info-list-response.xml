<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <maint:infData xmlns:maint="urn:ietf:params:xml:ns:epp:maintenance-1.0">
        <maint:list>
          <maint:listItem>
            <maint:id>M-2025-06</maint:id>
            <maint:start>2025-06-15T02:00:00Z</maint:start>
            <maint:end>2025-06-15T04:00:00Z</maint:end>
            <maint:crDate>2025-06-02T09:00:00Z</maint:crDate>
          </maint:listItem>
        </maint:list>
      </maint:infData>
    </resData>
    <trID>
      <clTRID>ALDER-5703</clTRID>
      <svTRID>REG-5703</svTRID>
    </trID>
  </response>
</epp>
