<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <host:chkData xmlns:host="urn:ietf:params:xml:ns:host-1.0">
        <host:cd>
          <host:name avail="true">ns1.example.org</host:name>
        </host:cd>
        <host:cd>
          <host:name avail="0">ns2.example.org</host:name>
          <host:reason>Already exists</host:reason>
        </host:cd>
      </host:chkData>
    </resData>
    <trID>
      <clTRID>ALDER-3001</clTRID>
      <svTRID>REG-3001</svTRID>
    </trID>
  </response>
</epp>
