<range xmlns="urn:test:counts"><a/><a/><b/></range>
