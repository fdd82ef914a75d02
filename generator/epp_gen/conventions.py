"""EPP's conventions, which XSD does not express (RFC 5730)."""

_IETF = "urn:ietf:params:xml:ns:"
EPP = _IETF + "epp-1.0"
EPPCOM = _IETF + "eppcom-1.0"
CORE = (EPP, EPPCOM, _IETF + "domain-1.0", _IETF + "host-1.0", _IETF + "contact-1.0")

OBJECT_VERBS = ("check", "create", "delete", "info", "renew", "transfer", "update")
VERBS = (*OBJECT_VERBS, "login", "logout", "poll")

SECRET_NAMES = ("authInfo", "newPW", "password", "pw")
"""An element with one of these names is secret in any schema."""
SECRET_TYPES = (f"{{{EPPCOM}}}pwAuthInfoType", f"{{{EPPCOM}}}extAuthInfoType")
