"""The namespaces that XML Schema itself defines, and help with names that are nearly right."""

import re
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
    """The known name that `name` is most likely a misspelling of."""
    by_folded = {candidate.casefold(): candidate for candidate in sorted(known)}
    matches = get_close_matches(name.casefold(), by_folded, n=1, cutoff=0.75)
    return by_folded[matches[0]] if matches else None


def similar_namespace(namespace: str, known: Iterable[str]) -> str | None:
    """A known namespace with the same last part, preferably in the same version.

    Comparing whole names would not help, since EPP namespaces are mostly alike.
    """
    alike = [candidate for candidate in known if _stem(candidate) == _stem(namespace)]
    return next(iter(get_close_matches(namespace, alike, n=1, cutoff=0)), None)


def _stem(namespace: str) -> str:
    last = re.split("[:/]", namespace.casefold().rstrip("/#").removesuffix(".xsd"))[-1]
    return last.rstrip("0123456789.-_") or namespace


def describe_namespace(namespace: str) -> str:
    """A namespace as it reads in a sentence."""
    return f"the namespace {namespace}" if namespace else "the empty namespace"
