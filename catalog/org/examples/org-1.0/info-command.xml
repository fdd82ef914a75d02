<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <info>
      <org:info xmlns:org="urn:ietf:params:xml:ns:epp:org-1.0">
        <org:id>birch-1</org:id>
      </org:info>
    </info>
    <clTRID>ALDER-5805</clTRID>
  </command>
</epp>
