<graph xmlns="urn:test:ids"><node id="a"/><node id=" a "/></graph>
