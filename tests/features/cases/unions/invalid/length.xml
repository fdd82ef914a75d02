<limits xmlns="urn:test:unions" two="1"/>
