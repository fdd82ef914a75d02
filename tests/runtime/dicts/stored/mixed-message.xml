<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <response>
    <result code="1301"><msg>Command completed successfully; ack to dequeue</msg></result>
    <msgQ count="2" id="12346">
      <qDate>2030-06-08T22:10:00Z</qDate>
      <msg lang="en">Balance <sum>5</sum> is under <limit/><sum>100</sum>.</msg>
    </msgQ>
    <trID><svTRID>54321-XYZ</svTRID></trID>
  </response>
</epp>
