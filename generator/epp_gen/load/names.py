"""The namespaces that XML Schema itself defines, and help with names that are nearly right."""

from collections.abc import Iterable
from difflib import get_close_matches

from lxml import etree

XSD = "http://www.w3.org/2001/XMLSchema"
XSI = "http://www.w3.org/2001/XMLSchema-instance"
XML = "http://www.w3.org/XML/1998/namespace"
VERSIONING = "http://www.w3.org/2007/XMLSchema-versioning"
XS = f"{{{XSD}}}"


def kind_of(element: etree._Element) -> str:
    """The tag without its namespace: `element`, `complexType` and so on."""
    return str(element.tag).rpartition("}")[2]


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that `name` is most likely a slip for."""
    by_folded = {candidate.casefold(): candidate for candidate in sorted(known)}
    matches = get_close_matches(name.casefold(), by_folded, n=1, cutoff=0.75)
    return by_folded[matches[0]] if matches else None


def spoken(namespace: str) -> str:
    """A namespace as it reads in a sentence."""
    return f"the namespace {namespace}" if namespace else "the empty namespace"
