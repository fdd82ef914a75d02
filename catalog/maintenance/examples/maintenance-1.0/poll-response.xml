<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1301">
      <msg>Command completed successfully; ack to dequeue</msg>
    </result>
    <msgQ count="1" id="5705">
      <qDate>2025-06-02T09:00:05Z</qDate>
      <msg>Maintenance is planned</msg>
    </msgQ>
    <resData>
      <maint:infData xmlns:maint="urn:ietf:params:xml:ns:epp:maintenance-1.0">
        <maint:item>
          <maint:id name="Database upgrade">M-2025-06</maint:id>
          <maint:type>Upgrade</maint:type>
          <maint:pollType>create</maint:pollType>
          <maint:systems>
            <maint:system>
              <maint:name>EPP</maint:name>
              <maint:host>epp.registry.example</maint:host>
              <maint:impact>full</maint:impact>
            </maint:system>
            <maint:system>
              <maint:name>RDAP</maint:name>
              <maint:impact>partial</maint:impact>
            </maint:system>
          </maint:systems>
          <maint:environment type="production"/>
          <maint:start>2025-06-15T02:00:00Z</maint:start>
          <maint:end>2025-06-15T04:00:00Z</maint:end>
          <maint:reason>planned</maint:reason>
          <maint:detail>https://registry.example/notices/M-2025-06</maint:detail>
          <maint:description>Open sessions are closed at the start.</maint:description>
          <maint:tlds>
            <maint:tld>example</maint:tld>
          </maint:tlds>
          <maint:intervention>
            <maint:connection>true</maint:connection>
            <maint:implementation>false</maint:implementation>
          </maint:intervention>
          <maint:crDate>2025-06-02T09:00:00Z</maint:crDate>
        </maint:item>
      </maint:infData>
    </resData>
    <trID>
      <clTRID>ALDER-5705</clTRID>
      <svTRID>REG-5705</svTRID>
    </trID>
  </response>
</epp>
