<elements xmlns="urn:test:built-in-types"><byte>128</byte></elements>
