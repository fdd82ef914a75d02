<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <check>
      <org:check xmlns:org="urn:ietf:params:xml:ns:epp:org-1.0">
        <org:id>birch-1</org:id>
        <org:id>rowan-1</org:id>
      </org:check>
    </check>
    <clTRID>ALDER-5801</clTRID>
  </command>
</epp>
