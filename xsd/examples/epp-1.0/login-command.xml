<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <login>
      <clID>alder</clID>
      <pw>Tide-pool-47</pw>
      <options>
        <version>1.0</version>
        <lang>en</lang>
      </options>
      <svcs>
        <objURI>urn:ietf:params:xml:ns:domain-1.0</objURI>
        <objURI>urn:ietf:params:xml:ns:host-1.0</objURI>
        <objURI>urn:ietf:params:xml:ns:contact-1.0</objURI>
        <svcExtension>
          <extURI>urn:ietf:params:xml:ns:epp:orgext-1.0</extURI>
          <extURI>urn:ietf:params:xml:ns:coa-1.0</extURI>
        </svcExtension>
      </svcs>
    </login>
    <clTRID>ALDER-1001</clTRID>
  </command>
</epp>
