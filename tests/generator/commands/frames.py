"""Frames for the tests of `validate` and `verify`."""

SECRET = "2fooBAR"
CREATE = f"""\
<?xml version="1.0" encoding="UTF-8"?>
<epp xmlns="urn:ietf:params:xml:ns:epp-1.0">
  <command>
    <create>
      <d:create xmlns:d="urn:ietf:params:xml:ns:domain-1.0">
        <d:name>example.com</d:name>
        <d:period unit="y">2</d:period>
        <d:registrant>zoë123</d:registrant>
        <d:authInfo><d:pw>{SECRET}</d:pw></d:authInfo>
      </d:create>
    </create>
    <clTRID>ABC-12345</clTRID>
  </command>
</epp>
"""
# RFC 5731 allows a period of 1 to 99.
LONG_PERIOD = CREATE.replace(">2<", ">100<")
# The schema takes any token here; the prose asks for a host name.
BAD_NAME = CREATE.replace("example.com", "exa mple.com")
