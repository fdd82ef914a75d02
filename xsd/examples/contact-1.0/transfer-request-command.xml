<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <transfer op="request">
      <contact:transfer xmlns:contact="urn:ietf:params:xml:ns:contact-1.0">
        <contact:id>holder-01</contact:id>
        <contact:authInfo>
          <contact:pw>Reed-bed-19</contact:pw>
        </contact:authInfo>
      </contact:transfer>
    </transfer>
    <clTRID>BIRCH-4007</clTRID>
  </command>
</epp>
