<settings xmlns="urn:test:defaults"><version>1.1</version></settings>
