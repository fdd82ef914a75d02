<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1301">
      <msg>Command completed successfully; ack to dequeue</msg>
    </result>
    <msgQ count="3" id="msg-7301">
      <qDate>2025-06-02T11:00:01Z</qDate>
      <msg>Another registrar has asked for example.org.</msg>
    </msgQ>
    <resData>
      <domain:trnData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:trStatus>pending</domain:trStatus>
        <domain:reID>birch</domain:reID>
        <domain:reDate>2025-06-02T11:00:00Z</domain:reDate>
        <domain:acID>alder</domain:acID>
        <domain:acDate>2025-06-07T11:00:00Z</domain:acDate>
        <domain:exDate>2028-03-10T08:20:00Z</domain:exDate>
      </domain:trnData>
    </resData>
    <trID>
      <clTRID>ALDER-1004</clTRID>
      <svTRID>REG-1004</svTRID>
    </trID>
  </response>
</epp>
