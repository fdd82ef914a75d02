<item xmlns="urn:test:redefine" old="1" new="2"><code>ab</code><part><n>1</n></part><extra/><more/><price>1.50</price></item>
