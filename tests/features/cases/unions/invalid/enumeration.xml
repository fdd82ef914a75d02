<limits xmlns="urn:test:unions" some="2"/>
