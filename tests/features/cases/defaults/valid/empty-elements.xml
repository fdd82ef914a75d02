<settings xmlns="urn:test:defaults" limit="1"><size/><size>6</size><note/><version/><prose/><free/><level/><gap/></settings>
