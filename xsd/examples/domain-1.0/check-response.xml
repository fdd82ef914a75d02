<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <domain:chkData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:cd>
          <domain:name avail="1">example.org</domain:name>
        </domain:cd>
        <domain:cd>
          <domain:name avail="0">example.net</domain:name>
          <domain:reason>Already registered</domain:reason>
        </domain:cd>
        <domain:cd>
          <domain:name avail="false">example.com</domain:name>
          <domain:reason lang="de">Reserviert</domain:reason>
        </domain:cd>
      </domain:chkData>
    </resData>
    <trID>
      <clTRID>ALDER-2001</clTRID>
      <svTRID>REG-2001</svTRID>
    </trID>
  </response>
</epp>
