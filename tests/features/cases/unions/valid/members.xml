<limits xmlns="urn:test:unions" some="01"><one>7</one><one> all </one><one>2020-01-01</one></limits>
