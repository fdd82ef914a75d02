<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1000"><msg>Done</msg></result>
    <extension>
      <x:note xmlns:x="urn:example:x" x:level="2" xml:lang="en"><x:a>1</x:a><b xmlns=""/></x:note>
    </extension>
    <trID><svTRID>1</svTRID></trID>
  </response>
</epp>
