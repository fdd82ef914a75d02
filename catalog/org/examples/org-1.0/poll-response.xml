<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1301">
      <msg>Command completed successfully; ack to dequeue</msg>
    </result>
    <msgQ count="1" id="5809">
      <qDate>2025-06-02T09:00:05Z</qDate>
      <msg>The organization was approved</msg>
    </msgQ>
    <resData>
      <org:panData xmlns:org="urn:ietf:params:xml:ns:epp:org-1.0">
        <org:id paResult="1">birch-1</org:id>
        <org:paTRID>
          <clTRID>ALDER-5803</clTRID>
          <svTRID>REG-5803</svTRID>
        </org:paTRID>
        <org:paDate>2025-06-02T09:00:00Z</org:paDate>
      </org:panData>
    </resData>
    <trID>
      <clTRID>ALDER-5809</clTRID>
      <svTRID>REG-5809</svTRID>
    </trID>
  </response>
</epp>
