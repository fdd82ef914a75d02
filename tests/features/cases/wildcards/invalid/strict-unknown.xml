<strict xmlns="urn:test:wildcards" xmlns:u="urn:test:unknown"><u:x/></strict>
