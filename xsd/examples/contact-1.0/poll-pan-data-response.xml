<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1301">
      <msg>Command completed successfully; ack to dequeue</msg>
    </result>
    <msgQ count="1" id="msg-4013">
      <qDate>2025-03-11T14:05:02Z</qDate>
      <msg>The contact noc-01 was approved.</msg>
    </msgQ>
    <resData>
      <contact:panData xmlns:contact="urn:ietf:params:xml:ns:contact-1.0">
        <contact:id paResult="1">noc-01</contact:id>
        <contact:paTRID>
          <clTRID>ALDER-4005</clTRID>
          <svTRID>REG-4005</svTRID>
        </contact:paTRID>
        <contact:paDate>2025-03-11T14:05:00Z</contact:paDate>
      </contact:panData>
    </resData>
    <trID>
      <clTRID>ALDER-4013</clTRID>
      <svTRID>REG-4013</svTRID>
    </trID>
  </response>
</epp>
