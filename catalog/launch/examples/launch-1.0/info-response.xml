<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <domain:infData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:roid>D41_1-EXAMPLE</domain:roid>
        <domain:status s="pendingCreate"/>
        <domain:clID>alder</domain:clID>
      </domain:infData>
    </resData>
    <extension>
      <launch:infData xmlns:launch="urn:ietf:params:xml:ns:launch-1.0">
        <launch:phase>sunrise</launch:phase>
        <launch:applicationID>APP-301</launch:applicationID>
        <launch:status s="pendingAllocation"/>
        <mark:mark xmlns:mark="urn:ietf:params:xml:ns:mark-1.0">
          <mark:trademark>
            <mark:id>1001-77</mark:id>
            <mark:markName>Example</mark:markName>
            <mark:holder entitlement="owner">
              <mark:org>Example Tools Ltd</mark:org>
              <mark:addr>
                <mark:street>4 Mill Lane</mark:street>
                <mark:city>Leeds</mark:city>
                <mark:cc>GB</mark:cc>
              </mark:addr>
            </mark:holder>
            <mark:jurisdiction>GB</mark:jurisdiction>
            <mark:class>8</mark:class>
            <mark:label>example</mark:label>
            <mark:goodsAndServices>Hand tools</mark:goodsAndServices>
            <mark:regNum>UK0001</mark:regNum>
            <mark:regDate>2019-03-01T00:00:00Z</mark:regDate>
          </mark:trademark>
        </mark:mark>
      </launch:infData>
    </extension>
    <trID>
      <clTRID>ALDER-5909</clTRID>
      <svTRID>REG-5909</svTRID>
    </trID>
  </response>
</epp>
