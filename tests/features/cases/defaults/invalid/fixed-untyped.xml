<settings xmlns="urn:test:defaults"><free>y</free></settings>
