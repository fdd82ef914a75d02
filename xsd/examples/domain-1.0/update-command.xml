<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <update>
      <domain:update xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:add>
          <domain:ns>
            <domain:hostObj>ns3.example.net</domain:hostObj>
          </domain:ns>
          <domain:contact type="tech">noc-02</domain:contact>
          <domain:status s="clientTransferProhibited">Locked at the holder's request</domain:status>
        </domain:add>
        <domain:rem>
          <domain:ns>
            <domain:hostObj>ns2.example.net</domain:hostObj>
          </domain:ns>
          <domain:contact type="tech">noc-01</domain:contact>
          <domain:status s="clientDeleteProhibited"/>
        </domain:rem>
        <domain:chg>
          <domain:registrant>holder-02</domain:registrant>
          <domain:authInfo>
            <domain:pw>Rock &lt;pool&gt; 28</domain:pw>
          </domain:authInfo>
        </domain:chg>
      </domain:update>
    </update>
    <clTRID>ALDER-2014</clTRID>
  </command>
</epp>
