<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000">
      <msg>Command completed successfully</msg>
    </result>
    <resData>
      <host:infData xmlns:host="urn:ietf:params:xml:ns:host-1.0">
        <host:name>ns1.example.org</host:name>
        <host:roid>H88_1-EXAMPLE</host:roid>
        <host:status s="ok"/>
        <host:status s="linked"/>
        <host:addr>192.0.2.53</host:addr>
        <host:addr ip="v4">198.51.100.53</host:addr>
        <host:addr ip="v6">2001:db8::53</host:addr>
        <host:clID>alder</host:clID>
        <host:crID>cedar</host:crID>
        <host:crDate>2025-03-10T08:20:00Z</host:crDate>
        <host:upID>alder</host:upID>
        <host:upDate>2025-05-19T16:42:10.5Z</host:upDate>
        <host:trDate>2025-05-12T09:00:00Z</host:trDate>
      </host:infData>
    </resData>
    <trID>
      <clTRID>ALDER-3002</clTRID>
      <svTRID>REG-3002</svTRID>
    </trID>
  </response>
</epp>
