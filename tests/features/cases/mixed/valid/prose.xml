<prose xmlns="urn:test:mixed"> One &amp; <em>two</em> <link><to>a</to><title>b</title></link><part>
 three<em/></part>&#13;</prose>
