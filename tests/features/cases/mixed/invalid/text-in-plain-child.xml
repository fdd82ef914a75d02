<prose xmlns="urn:test:mixed"><link>a<to/></link></prose>
