<epp xmlns="urn:ietf:params:xml:ns:epp-1.0" xmlns:x="urn:example:x">
  <response>
    <result code="1000"><msg>Done</msg></result>
    <resData>
      <domain:creData xmlns:domain="urn:ietf:params:xml:ns:domain-1.0" x:hint="1">
        <domain:name>example.com</domain:name>
        <domain:crDate>2030-04-03T22:00:00+02:00</domain:crDate>
        <x:note>kept</x:note>
      </domain:creData>
    </resData>
    <extension><x:unknown>1</x:unknown></extension>
    <trID><clTRID>ABC-1</clTRID><svTRID>XYZ-1</svTRID></trID>
  </response>
</epp>
