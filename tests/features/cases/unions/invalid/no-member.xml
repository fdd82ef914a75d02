<limits xmlns="urn:test:unions"><one>256</one></limits>
