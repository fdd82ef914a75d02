<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <org:creData xmlns:org="urn:ietf:params:xml:ns:epp:org-1.0">
        <org:id>birch-1</org:id>
        <org:crDate>2025-06-02T09:00:00Z</org:crDate>
      </org:creData>
    </resData>
    <trID>
      <clTRID>ALDER-5804</clTRID>
      <svTRID>REG-5804</svTRID>
    </trID>
  </response>
</epp>
