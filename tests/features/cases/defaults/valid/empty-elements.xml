<settings xmlns="urn:test:defaults" xmlns:t="urn:test:defaults" t:shared="2"><size/><size>6</size><note/><version/><prose/><free/><level/><gap/></settings>
