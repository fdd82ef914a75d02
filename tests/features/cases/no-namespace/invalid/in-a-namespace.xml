<stock xmlns:u="urn:test:unknown"><u:item><n>1</n></u:item></stock>
