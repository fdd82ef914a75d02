<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <renew>
      <domain:renew xmlns:domain="urn:ietf:params:xml:ns:domain-1.0">
        <domain:name>example.org</domain:name>
        <domain:curExpDate>2027-03-10</domain:curExpDate>
        <domain:period unit="y">3</domain:period>
      </domain:renew>
    </renew>
    <clTRID>ALDER-2008</clTRID>
  </command>
</epp>
