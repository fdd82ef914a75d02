<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1301">
      <msg>Command completed successfully; ack to dequeue</msg>
    </result>
    <msgQ count="1" id="msg-3008">
      <qDate>2025-03-11T14:05:02Z</qDate>
      <msg>The creation of ns9.example.org was denied.</msg>
    </msgQ>
    <resData>
      <host:panData xmlns:host="urn:ietf:params:xml:ns:host-1.0">
        <host:name paResult="0">ns9.example.org</host:name>
        <host:paTRID>
          <clTRID>ALDER-3007</clTRID>
          <svTRID>REG-3007</svTRID>
        </host:paTRID>
        <host:paDate>2025-03-11T14:05:00Z</host:paDate>
      </host:panData>
    </resData>
    <trID>
      <clTRID>ALDER-3008</clTRID>
      <svTRID>REG-3008</svTRID>
    </trID>
  </response>
</epp>
