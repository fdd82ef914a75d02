<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <contact:chkData xmlns:contact="urn:ietf:params:xml:ns:contact-1.0">
        <contact:cd>
          <contact:id avail="1">holder-01</contact:id>
        </contact:cd>
        <contact:cd>
          <contact:id avail="0">noc-01</contact:id>
          <contact:reason>Already exists</contact:reason>
        </contact:cd>
      </contact:chkData>
    </resData>
    <trID>
      <clTRID>ALDER-4001</clTRID>
      <svTRID>REG-4001</svTRID>
    </trID>
  </response>
</epp>
