<settings xmlns="urn:test:defaults"><size> </size></settings>
