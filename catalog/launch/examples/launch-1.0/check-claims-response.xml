<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <extension>
      <launch:chkData xmlns:launch="urn:ietf:params:xml:ns:launch-1.0">
        <launch:phase>claims</launch:phase>
        <launch:cd>
          <launch:name exists="1">example.org</launch:name>
          <launch:claimKey validatorID="tmch">2025060200/4/c/9/k3Jd81</launch:claimKey>
        </launch:cd>
        <launch:cd>
          <launch:name exists="0">example.net</launch:name>
        </launch:cd>
      </launch:chkData>
    </extension>
    <trID>
      <clTRID>ALDER-5902</clTRID>
      <svTRID>REG-5902</svTRID>
    </trID>
  </response>
</epp>
