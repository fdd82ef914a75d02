<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <poll op="ack" msgID="msg-7301"/>
    <clTRID>ALDER-1005</clTRID>
  </command>
</epp>
