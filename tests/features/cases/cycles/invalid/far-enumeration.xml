<borrowed xmlns="urn:test:cycles" xmlns:o="urn:test:cycles-other"><o:r>green</o:r></borrowed>
