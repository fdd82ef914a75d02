<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <update>
      <contact:update xmlns:contact="urn:ietf:params:xml:ns:contact-1.0">
        <contact:id>holder-01</contact:id>
        <contact:add>
          <contact:status s="clientTransferProhibited"/>
        </contact:add>
        <contact:rem>
          <contact:status s="clientDeleteProhibited"/>
        </contact:rem>
        <contact:chg>
          <contact:postalInfo type="int">
            <contact:org/>
            <contact:addr>
              <contact:street>Musterweg 3</contact:street>
              <contact:city>Bonn</contact:city>
              <contact:pc>53111</contact:pc>
              <contact:cc>DE</contact:cc>
            </contact:addr>
          </contact:postalInfo>
          <contact:postalInfo type="loc">
            <contact:name>Geschäftsführung</contact:name>
          </contact:postalInfo>
          <contact:voice>+1.2025550188</contact:voice>
          <contact:fax/>
          <contact:email>office@example.org</contact:email>
          <contact:authInfo>
            <contact:pw>Dune-path-74</contact:pw>
          </contact:authInfo>
          <contact:disclose flag="1">
            <contact:email/>
          </contact:disclose>
        </contact:chg>
      </contact:update>
    </update>
    <clTRID>ALDER-4012</clTRID>
  </command>
</epp>
