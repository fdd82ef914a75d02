<box xmlns="urn:test:include"><size><width xmlns="">1</width></size><label><line>abcd</line></label><shared>cd</shared></box>
