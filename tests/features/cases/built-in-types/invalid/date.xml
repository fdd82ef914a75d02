<attributes xmlns="urn:test:built-in-types" date="2021-02-29"/>
