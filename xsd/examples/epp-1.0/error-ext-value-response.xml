<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="2306">
      <msg lang="de">Parameterwert verstößt gegen die Richtlinie</msg>
      <extValue>
        <value>
          <domain:period xmlns:domain="urn:ietf:params:xml:ns:domain-1.0" unit="y">25</domain:period>
        </value>
        <reason lang="de">Höchstens zehn Jahre sind möglich.</reason>
      </extValue>
    </result>
    <trID>
      <clTRID>ALDER-1008</clTRID>
      <svTRID>REG-1008</svTRID>
    </trID>
  </response>
</epp>
