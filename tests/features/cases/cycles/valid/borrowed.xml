<borrowed xmlns="urn:test:cycles" xmlns:o="urn:test:cycles-other"><o:r>red</o:r></borrowed>
