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
        <domain:status s="ok"/>
        <domain:clID>alder</domain:clID>
      </domain:infData>
    </resData>
    <extension>
      <secDNS:infData xmlns:secDNS="urn:ietf:params:xml:ns:secDNS-1.1">
        <secDNS:dsData>
          <secDNS:keyTag>4574</secDNS:keyTag>
          <secDNS:alg>13</secDNS:alg>
          <secDNS:digestType>2</secDNS:digestType>
          <secDNS:digest>04F2D1DCC81A2980FA0186D41E67E7C761A18DF01E6C7521904DBA28962B330F</secDNS:digest>
          <secDNS:keyData>
            <secDNS:flags>257</secDNS:flags>
            <secDNS:protocol>3</secDNS:protocol>
            <secDNS:alg>13</secDNS:alg>
            <secDNS:pubKey>H0D8ktokFpR1CXnubPWC8tXX0o4YM13gWrxU0FYOD1MChgxlK/CNVgJSql50IQVG82n7u86MEs/HlXsmUv6adQ==</secDNS:pubKey>
          </secDNS:keyData>
        </secDNS:dsData>
        <secDNS:dsData>
          <secDNS:keyTag>19464</secDNS:keyTag>
          <secDNS:alg>13</secDNS:alg>
          <secDNS:digestType>2</secDNS:digestType>
          <secDNS:digest>20275E2FF1255E78002242CB128D5EC7A660BE8FF7E394F6BB4C50924122E623</secDNS:digest>
        </secDNS:dsData>
      </secDNS:infData>
    </extension>
    <trID>
      <clTRID>ALDER-5006</clTRID>
      <svTRID>REG-5006</svTRID>
    </trID>
  </response>
</epp>
