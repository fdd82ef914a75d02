<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <update>
      <org:update xmlns:org="urn:ietf:params:xml:ns:epp:org-1.0">
        <org:id>birch-1</org:id>
        <org:add>
          <org:contact type="abuse">abuse-1</org:contact>
          <org:role>
            <org:type>dns-operator</org:type>
          </org:role>
          <org:status>clientDeleteProhibited</org:status>
        </org:add>
        <org:rem>
          <org:contact type="admin">adm-1</org:contact>
        </org:rem>
        <org:chg>
          <org:email>hello@birch.example</org:email>
        </org:chg>
      </org:update>
    </update>
    <clTRID>ALDER-5807</clTRID>
  </command>
</epp>
