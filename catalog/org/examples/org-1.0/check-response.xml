<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <org:chkData xmlns:org="urn:ietf:params:xml:ns:epp:org-1.0">
        <org:cd>
          <org:id avail="1">birch-1</org:id>
        </org:cd>
        <org:cd>
          <org:id avail="0">rowan-1</org:id>
          <org:reason>In use</org:reason>
        </org:cd>
      </org:chkData>
    </resData>
    <trID>
      <clTRID>ALDER-5802</clTRID>
      <svTRID>REG-5802</svTRID>
    </trID>
  </response>
</epp>
