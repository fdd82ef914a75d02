<check xmlns="urn:ietf:params:xml:ns:reseller-1.0"><id>res1523</id></check>
