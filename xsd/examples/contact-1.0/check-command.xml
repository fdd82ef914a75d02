<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <check>
      <contact:check xmlns:contact="urn:ietf:params:xml:ns:contact-1.0">
        <contact:id>holder-01</contact:id>
        <contact:id>noc-01</contact:id>
      </contact:check>
    </check>
    <clTRID>ALDER-4001</clTRID>
  </command>
</epp>
