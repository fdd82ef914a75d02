<box xmlns="urn:test:include"><size><width>1</width></size><label><line>ab</line></label><shared>cd</shared></box>
