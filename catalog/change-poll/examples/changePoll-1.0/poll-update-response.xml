<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1301">
      <msg>Command completed successfully; ack to dequeue</msg>
    </result>
    <msgQ count="1" id="5501">
      <qDate>2025-06-02T09:00:05Z</qDate>
      <msg>The registry changed a domain</msg>
    </msgQ>
    <resData>
      <domain:infData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:roid>D41_1-EXAMPLE</domain:roid>
        <domain:status s="serverHold"/>
        <domain:clID>alder</domain:clID>
      </domain:infData>
    </resData>
    <extension>
      <changePoll:changeData xmlns:changePoll="urn:ietf:params:xml:ns:changePoll-1.0">
        <changePoll:operation>update</changePoll:operation>
        <changePoll:date>2025-06-02T09:00:00Z</changePoll:date>
        <changePoll:svTRID>REG-4410</changePoll:svTRID>
        <changePoll:who>Registry support</changePoll:who>
        <changePoll:caseId type="urs">URS-2025-17</changePoll:caseId>
        <changePoll:reason>Suspended by a URS decision</changePoll:reason>
      </changePoll:changeData>
    </extension>
    <trID>
      <clTRID>ALDER-5501</clTRID>
      <svTRID>REG-5501</svTRID>
    </trID>
  </response>
</epp>
