<note xmlns="urn:example:x">
  <line>one</line>
</note>
