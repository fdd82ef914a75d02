<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <create>
      <contact:create xmlns:contact="urn:ietf:params:xml:ns:contact-1.0">
        <contact:id>noc-01</contact:id>
        <contact:postalInfo type="int">
          <contact:name>Network Operations</contact:name>
          <contact:addr>
            <contact:city>Nelson</contact:city>
            <contact:cc>NZ</contact:cc>
          </contact:addr>
        </contact:postalInfo>
        <contact:email>noc@example.net</contact:email>
        <contact:authInfo>
          <contact:pw>Kelp-line-55</contact:pw>
        </contact:authInfo>
      </contact:create>
    </create>
    <clTRID>ALDER-4005</clTRID>
  </command>
</epp>
