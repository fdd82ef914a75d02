<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <create>
      <domain:create xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:authInfo>
          <domain:pw>maple-7-Tide</domain:pw>
        </domain:authInfo>
      </domain:create>
    </create>
    <extension>
      <launch:create xmlns:launch="urn:ietf:params:xml:ns:launch-1.0">
        <launch:phase>sunrise</launch:phase>
        <launch:codeMark>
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
            <mark:treatyOrStatute>
              <mark:id>1002-77</mark:id>
              <mark:markName>Example</mark:markName>
              <mark:holder entitlement="owner">
                <mark:org>Example Tools Ltd</mark:org>
                <mark:addr>
                  <mark:street>4 Mill Lane</mark:street>
                  <mark:city>Leeds</mark:city>
                  <mark:cc>GB</mark:cc>
                </mark:addr>
              </mark:holder>
              <mark:protection>
                <mark:cc>GB</mark:cc>
                <mark:ruling>GB</mark:ruling>
              </mark:protection>
              <mark:label>example</mark:label>
              <mark:goodsAndServices>Hand tools</mark:goodsAndServices>
              <mark:refNum>T-12</mark:refNum>
              <mark:proDate>2001-05-01T00:00:00Z</mark:proDate>
              <mark:title>Example Marks Act</mark:title>
              <mark:execDate>2001-01-01T00:00:00Z</mark:execDate>
            </mark:treatyOrStatute>
            <mark:court>
              <mark:id>1003-77</mark:id>
              <mark:markName>Example</mark:markName>
              <mark:holder entitlement="owner">
                <mark:org>Example Tools Ltd</mark:org>
                <mark:addr>
                  <mark:street>4 Mill Lane</mark:street>
                  <mark:city>Leeds</mark:city>
                  <mark:cc>GB</mark:cc>
                </mark:addr>
              </mark:holder>
              <mark:contact type="agent">
                <mark:name>Legal department</mark:name>
                <mark:addr>
                  <mark:street>9 Park Row</mark:street>
                  <mark:city>Leeds</mark:city>
                  <mark:cc>GB</mark:cc>
                </mark:addr>
                <mark:voice>+44.1134960001</mark:voice>
                <mark:email>legal@tools.example</mark:email>
              </mark:contact>
              <mark:label>example</mark:label>
              <mark:goodsAndServices>Hand tools</mark:goodsAndServices>
              <mark:refNum>C-88</mark:refNum>
              <mark:proDate>2010-09-01T00:00:00Z</mark:proDate>
              <mark:cc>GB</mark:cc>
              <mark:courtName>Example Court</mark:courtName>
            </mark:court>
          </mark:mark>
        </launch:codeMark>
      </launch:create>
    </extension>
    <clTRID>ALDER-5921</clTRID>
  </command>
</epp>
