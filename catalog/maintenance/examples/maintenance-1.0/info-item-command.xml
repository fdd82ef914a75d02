<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <info>
      <maint:info xmlns:maint="urn:ietf:params:xml:ns:epp:maintenance-1.0">
        <maint:id>M-2025-06</maint:id>
      </maint:info>
    </info>
    <clTRID>ALDER-5702</clTRID>
  </command>
</epp>
