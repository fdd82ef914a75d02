<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <update>
      <host:update xmlns:host="urn:ietf:params:xml:ns:host-1.0">
        <host:name>ns1.example.org</host:name>
        <host:add>
          <host:addr>203.0.113.53</host:addr>
          <host:status s="clientDeleteProhibited"/>
        </host:add>
        <host:rem>
          <host:addr ip="v6">2001:db8::53</host:addr>
        </host:rem>
        <host:chg>
          <host:name>dns1.example.org</host:name>
        </host:chg>
      </host:update>
    </update>
    <clTRID>ALDER-3006</clTRID>
  </command>
</epp>
