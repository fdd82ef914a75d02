<drawing xmlns="urn:test:substitution"><word>w</word><sealed><name/></sealed><equal><name/></equal></drawing>
