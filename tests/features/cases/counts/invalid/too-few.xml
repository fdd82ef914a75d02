<range xmlns="urn:test:counts"><a/></range>
