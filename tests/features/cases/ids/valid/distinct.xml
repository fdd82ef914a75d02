<graph xmlns="urn:test:ids"><node id="a" next="b"/><node id="b"/><edge id="c"/></graph>
