<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <msgQ count="2" id="msg-7301"/>
    <trID>
      <clTRID>ALDER-1005</clTRID>
      <svTRID>REG-1005</svTRID>
    </trID>
  </response>
</epp>
