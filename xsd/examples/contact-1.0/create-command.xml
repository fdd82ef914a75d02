<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <create>
      <contact:create xmlns:contact="urn:ietf:params:xml:ns:contact-1.0">
        <contact:id>holder-01</contact:id>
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
      </contact:create>
    </create>
    <clTRID>ALDER-4004</clTRID>
  </command>
</epp>
