<prose xmlns="urn:test:mixed"/>
