<page xmlns="urn:test:mixed"><signed>a</signed></page>
