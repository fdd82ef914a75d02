<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1301">
      <msg>Command completed successfully; ack to dequeue</msg>
    </result>
    <msgQ count="2" id="msg-7302">
      <qDate>2025-06-03T04:30:00Z</qDate>
      <msg lang="en-GB">Maintenance starts on <day>14 June</day> and lasts <length unit="h">2</length> hours.</msg>
    </msgQ>
    <trID>
      <clTRID>ALDER-1006</clTRID>
      <svTRID>REG-1006</svTRID>
    </trID>
  </response>
</epp>
