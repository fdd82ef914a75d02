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
      <launch:create xmlns:launch="urn:ietf:params:xml:ns:launch-1.0" type="application">
        <launch:phase>sunrise</launch:phase>
        <smd:signedMark xmlns:smd="urn:ietf:params:xml:ns:signedMark-1.0" id="smd-1">
          <smd:id>2001-77</smd:id>
          <smd:issuerInfo issuerID="77">
            <smd:org>Example Validator</smd:org>
            <smd:email>help@validator.example</smd:email>
          </smd:issuerInfo>
          <smd:notBefore>2025-01-01T00:00:00Z</smd:notBefore>
          <smd:notAfter>2026-01-01T00:00:00Z</smd:notAfter>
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
          <ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#">
            <ds:SignedInfo>
              <ds:CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/>
              <ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"/>
              <ds:Reference URI="#smd-1">
                <ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/>
                <ds:DigestValue>bm90IGEgcmVhbCBkaWdlc3Q=</ds:DigestValue>
              </ds:Reference>
            </ds:SignedInfo>
            <ds:SignatureValue>bm90IGEgcmVhbCBzaWduYXR1cmU=</ds:SignatureValue>
          </ds:Signature>
        </smd:signedMark>
      </launch:create>
    </extension>
    <clTRID>ALDER-5931</clTRID>
  </command>
</epp>
