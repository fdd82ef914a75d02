<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <create>
      <create xmlns="urn:ietf:params:xml:ns:domain-1.0">
        <name>example.com</name>
        <period unit="y">3</period>
        <ns><hostObj>ns1.example.com</hostObj></ns>
        <contact type="tech">sh8013</contact>
        <contact type="admin">jd1234</contact>
        <authInfo><pw>2fooBAR</pw></authInfo>
      </create>
    </create>
    <extension>
      <o:create xmlns:o="urn:ietf:params:xml:ns:epp:orgext-1.0">
        <o:id role="reseller">reseller1523</o:id>
      </o:create>
      <c:create xmlns:c="urn:ietf:params:xml:ns:coa-1.0">
        <c:attr><c:key>KEY1</c:key><c:value>Müller &amp; Söhne</c:value></c:attr>
      </c:create>
    </extension>
    <clTRID>ABC-12345</clTRID>
  </command>
</epp>
