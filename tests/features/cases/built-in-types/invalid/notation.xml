<attributes xmlns="urn:test:built-in-types" xmlns:t="urn:test:built-in-types" NOTATION="t:gif"/>
