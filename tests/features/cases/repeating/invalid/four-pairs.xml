<pairs xmlns="urn:test:repeating"><key/><key/><key/><key/></pairs>
