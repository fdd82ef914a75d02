<large xmlns="urn:test:counts"><a/><a/></large>
