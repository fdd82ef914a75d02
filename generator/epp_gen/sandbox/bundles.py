"""Which names are registered as one (RFC 9095). Any other name is a bundle of one."""

from .bindings import b_dn, epp
from .policy import PAIRED_ZONES, SIMPLIFIED, TRADITIONAL, ZONES

TO_SIMPLIFIED = str.maketrans(TRADITIONAL, SIMPLIFIED)
TO_TRADITIONAL = str.maketrans(SIMPLIFIED, TRADITIONAL)


def is_offered(name: str) -> bool:
    return name.lower().partition(".")[2] in ZONES


def domain_of(host_name: str) -> str:
    """The last two labels, since every zone here is a top-level domain."""
    return ".".join(host_name.split(".")[-2:])


def bundle_for(name: str) -> b_dn.Bundle:
    """The name, with its simplified and traditional forms, in its zone and any paired one."""
    label, zone = split(name)
    labels = [label, label.translate(TO_SIMPLIFIED), label.translate(TO_TRADITIONAL)]
    zones = [zone, *PAIRED_ZONES] if zone in PAIRED_ZONES else [zone]
    rdn, *bdns = [f"{label}.{zone}" for zone in zones for label in labels]
    return b_dn.bundle(rdn, bdns)


def key(name: str) -> str:
    """What all variants of a name have in common, even those that mix the two scripts."""
    label, zone = split(name)
    return f"{label.translate(TO_SIMPLIFIED)}.{PAIRED_ZONES[0] if zone in PAIRED_ZONES else zone}"


def split(name: str) -> tuple[str, str]:
    """The first label in Unicode, and the zone."""
    rdn = b_dn.bundle(name).rdn
    label, _, zone = (rdn.u_label or rdn.value).partition(".")
    return label, zone


def names_in(bundle: b_dn.Bundle) -> list[str]:
    return [name.value for name in [bundle.rdn, *bundle.bdn]]


BundleElement = (
    b_dn.InfData | b_dn.CreData | b_dn.UpData | b_dn.RenData | b_dn.TrnData | b_dn.DelData
)


def report(element: type[BundleElement], bundle: b_dn.Bundle) -> list[epp.Element]:
    """A response's b-dn extension. A name that has no variants has none."""
    return [element(bundle=bundle)] if bundle.bdn else []
