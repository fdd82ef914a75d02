<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <info>
      <maint:info xmlns:maint="urn:ietf:params:xml:ns:epp:maintenance-1.0">
        <maint:list/>
      </maint:info>
    </info>
    <clTRID>ALDER-5701</clTRID>
  </command>
</epp>
