<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <update>
      <domain:update xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:chg/>
      </domain:update>
    </update>
    <extension>
      <rgp:update xmlns:rgp="urn:ietf:params:xml:ns:rgp-1.0">
        <rgp:restore op="report">
          <rgp:report>
            <rgp:preData>Registrant: holder-1</rgp:preData>
            <rgp:postData>Registrant: holder-1</rgp:postData>
            <rgp:delTime>2025-05-28T14:00:00Z</rgp:delTime>
            <rgp:resTime>2025-06-02T09:00:00Z</rgp:resTime>
            <rgp:resReason>The registrant deleted it by mistake.</rgp:resReason>
            <rgp:statement>We have not restored the name in order to use or sell it.</rgp:statement>
            <rgp:statement>This report is true as far as we know.</rgp:statement>
            <rgp:other>Support ticket 4471.</rgp:other>
          </rgp:report>
        </rgp:restore>
      </rgp:update>
    </extension>
    <clTRID>ALDER-5202</clTRID>
  </command>
</epp>
