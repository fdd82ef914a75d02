<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <create>
      <host:create xmlns:host="urn:ietf:params:xml:ns:host-1.0">
        <host:name>ns1.example.net</host:name>
      </host:create>
    </create>
    <clTRID>ALDER-3004</clTRID>
  </command>
</epp>
