<amount xmlns="urn:test:xsi-type" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:type="weightType" unit="kg">1.5</amount>
