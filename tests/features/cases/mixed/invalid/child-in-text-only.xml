<page xmlns="urn:test:mixed"><only><em/></only></page>
