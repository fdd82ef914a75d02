<page xmlns="urn:test:mixed"><signed>a<em>b</em>c<by>me</by>d</signed><only content="c"> text </only><titled text="t">u</titled></page>
