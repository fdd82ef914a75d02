<o:borrowed xmlns="urn:test:cycles" xmlns:o="urn:test:cycles-other"><p>1</p><q>2</q></o:borrowed>
