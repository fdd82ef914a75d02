"""Namespace constraints, and the set operations that derivation performs on them."""

from dataclasses import replace

from epp_gen.lower.source import Source, xsd
from epp_gen.model import Wildcard


def lower_wildcard(component: xsd.Any | xsd.AnyAttribute, source: Source) -> Wildcard:
    node = source.node(component)
    process = node.get("processContents", "strict").strip()
    words = node.get("namespace", "##any").split()
    doc = source.doc(component)
    if words == ["##any"]:
        return Wildcard(process, doc=doc)
    if words == ["##other"]:
        return Wildcard(process, excluding=tuple(dict.fromkeys((source.namespace, ""))), doc=doc)
    meanings = {"##targetNamespace": source.namespace, "##local": ""}
    return Wildcard(process, only=tuple(dict.fromkeys(meanings.get(w, w) for w in words)), doc=doc)


def allows(wildcard: Wildcard, namespace: str) -> bool:
    if wildcard.only is None:
        return namespace not in wildcard.excluding
    return namespace in wildcard.only


def intersection(first: Wildcard | None, second: Wildcard | None) -> Wildcard | None:
    """What both allow, processed as the first says. An absent wildcard takes no part."""
    if first is None or second is None:
        return first or second
    if first.only is None and second.only is None:
        return replace(first, excluding=tuple(dict.fromkeys(first.excluding + second.excluding)))
    listed = dict.fromkeys((first.only or ()) + (second.only or ()))
    only = tuple(uri for uri in listed if allows(first, uri) and allows(second, uri))
    return replace(first, only=only, excluding=())


def union(first: Wildcard | None, second: Wildcard | None) -> Wildcard | None:
    """What either allows, processed as the first says."""
    if first is None or second is None:
        return first or second
    if first.only is not None and second.only is not None:
        return replace(first, only=tuple(dict.fromkeys(first.only + second.only)))
    listed = dict.fromkeys(first.excluding + second.excluding)
    excluding = tuple(uri for uri in listed if not allows(first, uri) and not allows(second, uri))
    return replace(first, only=None, excluding=excluding)
