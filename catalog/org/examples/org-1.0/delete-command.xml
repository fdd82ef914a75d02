<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <delete>
      <org:delete xmlns:org="urn:ietf:params:xml:ns:epp:org-1.0">
        <org:id>birch-1</org:id>
      </org:delete>
    </delete>
    <clTRID>ALDER-5808</clTRID>
  </command>
</epp>
