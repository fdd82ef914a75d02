<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <check>
      <host:check xmlns:host="urn:ietf:params:xml:ns:host-1.0">
        <host:name>ns1.example.org</host:name>
        <host:name>ns2.example.org</host:name>
      </host:check>
    </check>
    <clTRID>ALDER-3001</clTRID>
  </command>
</epp>
