<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <transfer op="approve">
      <contact:transfer xmlns:contact="urn:ietf:params:xml:ns:contact-1.0">
        <contact:id>holder-01</contact:id>
      </contact:transfer>
    </transfer>
    <clTRID>ALDER-4009</clTRID>
  </command>
</epp>
