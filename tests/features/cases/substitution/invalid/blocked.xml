<drawing xmlns="urn:test:substitution"><unsealed><name/></unsealed></drawing>
