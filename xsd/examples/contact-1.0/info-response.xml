<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <contact:infData xmlns:contact="urn:ietf:params:xml:ns:contact-1.0">
        <contact:id>holder-01</contact:id>
        <contact:roid>C501-EXAMPLE</contact:roid>
        <contact:status s="linked"/>
        <contact:status s="clientDeleteProhibited"/>
        <contact:postalInfo type="int">
          <contact:name>Domain Office</contact:name>
          <contact:org>Example Baeckerei &amp; Cafe</contact:org>
          <contact:addr>
            <contact:street>Beispielstrasse 12</contact:street>
            <contact:street>Hinterhaus</contact:street>
            <contact:city>Koeln</contact:city>
            <contact:sp>NW</contact:sp>
            <contact:pc>50667</contact:pc>
            <contact:cc>DE</contact:cc>
          </contact:addr>
        </contact:postalInfo>
        <contact:postalInfo type="loc">
          <contact:name>Domainbüro</contact:name>
          <contact:org>Example Bäckerei &amp; Café</contact:org>
          <contact:addr>
            <contact:street>Beispielstraße 12</contact:street>
            <contact:city>Köln</contact:city>
            <contact:pc>50667</contact:pc>
            <contact:cc>DE</contact:cc>
          </contact:addr>
        </contact:postalInfo>
        <contact:voice x="21">+1.2025550143</contact:voice>
        <contact:fax>+1.2025550144</contact:fax>
        <contact:email>domains@example.org</contact:email>
        <contact:clID>alder</contact:clID>
        <contact:crID>cedar</contact:crID>
        <contact:crDate>2025-03-10T08:20:00Z</contact:crDate>
        <contact:upID>alder</contact:upID>
        <contact:upDate>2025-05-19T16:42:10.5Z</contact:upDate>
        <contact:trDate>2025-05-12T09:00:00Z</contact:trDate>
        <contact:authInfo>
          <contact:pw>Reed-bed-19</contact:pw>
        </contact:authInfo>
        <contact:disclose flag="0">
          <contact:name type="int"/>
          <contact:name type="loc"/>
          <contact:org type="loc"/>
          <contact:addr type="int"/>
          <contact:addr type="loc"/>
          <contact:voice/>
          <contact:fax/>
          <contact:email/>
        </contact:disclose>
      </contact:infData>
    </resData>
    <trID>
      <clTRID>ALDER-4002</clTRID>
      <svTRID>REG-4002</svTRID>
    </trID>
  </response>
</epp>
