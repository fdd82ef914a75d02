<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <org:infData xmlns:org="urn:ietf:params:xml:ns:epp:org-1.0">
        <org:id>birch-1</org:id>
        <org:roid>O7_1-EXAMPLE</org:roid>
        <org:role>
          <org:type>reseller</org:type>
          <org:status>ok</org:status>
          <org:status>linked</org:status>
        </org:role>
        <org:status>ok</org:status>
        <org:status>linked</org:status>
        <org:parentId>alder</org:parentId>
        <org:postalInfo type="int">
          <org:name>Birch Hosting</org:name>
          <org:addr>
            <org:street>4 Mill Lane</org:street>
            <org:city>Leeds</org:city>
            <org:pc>LS1 4AB</org:pc>
            <org:cc>GB</org:cc>
          </org:addr>
        </org:postalInfo>
        <org:voice>+44.1134960000</org:voice>
        <org:email>office@birch.example</org:email>
        <org:url>https://birch.example/</org:url>
        <org:contact type="admin">adm-1</org:contact>
        <org:contact type="custom" typeName="legal">law-1</org:contact>
        <org:clID>alder</org:clID>
        <org:crID>alder</org:crID>
        <org:crDate>2025-06-02T09:00:00Z</org:crDate>
      </org:infData>
    </resData>
    <trID>
      <clTRID>ALDER-5806</clTRID>
      <svTRID>REG-5806</svTRID>
    </trID>
  </response>
</epp>
