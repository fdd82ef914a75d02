<shop xmlns="urn:test:keys"><shelf><slot>1</slot><slot>+1</slot></shelf></shop>
