<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <greeting>
    <svID>Example Registry</svID>
    <svDate>2025-03-10T08:15:00.25Z</svDate>
    <svcMenu>
      <version>1.0</version>
      <lang>en</lang>
      <objURI>urn:ietf:params:xml:ns:domain-1.0</objURI>
    </svcMenu>
    <dcp>
      <access>
        <all/>
      </access>
      <statement>
        <purpose>
          <prov/>
        </purpose>
        <recipient>
          <ours/>
        </recipient>
        <retention>
          <stated/>
        </retention>
      </statement>
      <expiry>
        <absolute>2026-01-01T00:00:00Z</absolute>
      </expiry>
    </dcp>
  </greeting>
</epp>
