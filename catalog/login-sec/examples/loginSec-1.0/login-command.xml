<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <login>
      <clID>alder</clID>
      <pw>[LOGIN-SECURITY]</pw>
      <options>
        <version>1.0</version>
        <lang>en</lang>
      </options>
      <svcs>
        <objURI>urn:ietf:params:xml:ns:domain-1.0</objURI>
        <svcExtension>
          <extURI>urn:ietf:params:xml:ns:epp:loginSec-1.0</extURI>
        </svcExtension>
      </svcs>
    </login>
    <extension>
      <loginSec:loginSec xmlns:loginSec="urn:ietf:params:xml:ns:epp:loginSec-1.0">
        <loginSec:userAgent>
          <loginSec:app>Alder Provisioning 4.2</loginSec:app>
          <loginSec:tech>CPython 3.12</loginSec:tech>
          <loginSec:os>x86_64 Linux 6.8</loginSec:os>
        </loginSec:userAgent>
        <loginSec:pw>seven herons cross the grey river</loginSec:pw>
      </loginSec:loginSec>
    </extension>
    <clTRID>ALDER-5101</clTRID>
  </command>
</epp>
