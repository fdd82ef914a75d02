<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1301">
      <msg>Command completed successfully; ack to dequeue</msg>
    </result>
    <msgQ count="1" id="msg-2017">
      <qDate>2025-03-11T14:05:02Z</qDate>
      <msg>The registration of example.org was approved.</msg>
    </msgQ>
    <resData>
      <domain:panData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name paResult="1">example.org</domain:name>
        <domain:paTRID>
          <clTRID>ALDER-2006</clTRID>
          <svTRID>REG-2006</svTRID>
        </domain:paTRID>
        <domain:paDate>2025-03-11T14:05:00Z</domain:paDate>
      </domain:panData>
    </resData>
    <trID>
      <clTRID>ALDER-2017</clTRID>
      <svTRID>REG-2017</svTRID>
    </trID>
  </response>
</epp>
