<graph xmlns="urn:test:ids"><node next="z"/></graph>
