<drawing xmlns="urn:test:substitution"><bigger><name/><radius>1</radius></bigger></drawing>
