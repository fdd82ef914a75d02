"""The generated package that the sandbox runs on. Your own server imports its package directly."""

from typing import TYPE_CHECKING, Any

from .package import load_package

SEC_DNS = "urn:ietf:params:xml:ns:secDNS-1.1"

if TYPE_CHECKING:
    import epp_bindings as epp
    from epp_bindings import (
        EppError,
        b_dn,
        coa,
        contact,
        domain,
        eppcom,
        framing,
        host,
        orgext,
        reseller,
    )
else:
    epp = load_package()
    EppError, eppcom, framing = epp.EppError, epp.eppcom, epp.framing
    contact, domain, host = epp.contact, epp.domain, epp.host
    b_dn, coa, orgext, reseller = epp.b_dn, epp.coa, epp.orgext, epp.reseller

sec_dns: Any = getattr(epp, "sec_dns", None) if SEC_DNS in epp.EXTENSION_URIS else None
"""None if the package has no secDNS. `epp_bindings` has none, so it cannot give the types."""

__all__ = [
    "EppError",
    "b_dn",
    "coa",
    "contact",
    "domain",
    "epp",
    "eppcom",
    "framing",
    "host",
    "orgext",
    "reseller",
    "sec_dns",
]
