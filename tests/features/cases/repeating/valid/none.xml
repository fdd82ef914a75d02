<log xmlns="urn:test:repeating"><title>t</title></log>
