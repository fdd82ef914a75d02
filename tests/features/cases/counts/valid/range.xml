<range xmlns="urn:test:counts"><a/><a/><a/><b/><b/></range>
