"""Identity constraints: `unique`, `key` and `keyref`."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

from ..base import codes
from ..base.names import XSI_NIL
from ..document.parsers import Node
from ..schema.declarations import Key, KeyField, KeyValue
from ..schema.locator import name_of
from ..values import InvalidValue, Simple
from .reader import Reader

Row = tuple[Hashable, ...]


# For a field in wildcard content, or one that only a derived type has.
_UNDECLARED = KeyValue("", None, Simple("token"))


def check_keys(keys: tuple[Key, ...], scope: Node, cx: Reader, first_table: int) -> None:
    """Checks one element's constraints. A keyref sees the tables from `first_table` on."""
    for key in sorted(keys, key=lambda key: key.kind == "keyref"):
        tables = cx.key_tables[first_table:]
        targets = set().union(*(rows for name, rows in tables if name == key.refers_to))
        rows: set[Row] = set()
        what = ", ".join(field.xpath for field in key.fields)
        for node in _select(scope, key.selector, key):
            row = _row(node, key, cx)
            if row is None:
                continue
            if key.kind == "keyref" and row not in targets:
                cause = f"<{name_of(node)}> refers to nothing with its {what}"
                cx.add(codes.MALFORMED, node, cause, "no match", "a key in this frame", quote=True)
            elif key.kind != "keyref" and row in rows:
                cause = f"<{name_of(node)}> repeats an earlier {what}"
                cx.add(codes.MALFORMED, node, cause, "a duplicate", "a unique value", quote=True)
            rows.add(row)
        cx.key_tables.append((key.name, rows))


def _select(node: Node, xpath: str, key: Key) -> list[Any]:
    return list(node.xpath(xpath, namespaces=dict(key.prefixes)))


def _row(node: Node, key: Key, cx: Reader) -> Row | None:
    row = []
    for field in key.fields:
        places = _places(node, field, key)
        if len(places) > 1:
            cause = f"<{name_of(node)}> has several {field.xpath}"
            cx.add(codes.BAD_STRUCTURE, node, cause, "several", "one, since it is a key")
            return None
        try:
            value = _value(*places.pop(), field) if places else None
        except InvalidValue:
            return None  # Reported when the value was read.
        if value is None:
            if key.kind == "key":
                cause = f"<{name_of(node)}> lacks its key"
                cx.add(codes.MISSING, node, cause, "nothing", field.xpath)
            return None
        row.append(value)
    return tuple(row)


def _places(node: Node, field: KeyField, key: Key) -> set[tuple[Node, str | None]]:
    """The elements and attributes that a field selects, with the attributes that are implied."""
    places: set[tuple[Node, str | None]] = set()
    for path in field.xpath.replace("attribute::", "@").split("|"):
        way, at, name = path.partition("@")
        if not at:
            places.update((found, None) for found in _select(node, way, key))
            continue
        for owner in _select(node, way + ".", key):
            places.update((owner, found.attrname) for found in _select(owner, at + name, key))
            places.update(
                (owner, each.attribute)
                for each in field.reaches
                if each.tag == owner.tag and each.attribute and each.default is not None
            )
    return places


def _value(node: Node, attribute: str | None, field: KeyField) -> Hashable | None:
    declared = next(
        (each for each in field.reaches if each[:2] == (node.tag, attribute)), _UNDECLARED
    )
    if attribute:
        text = node.get(attribute, declared.default)
    elif node.get(XSI_NIL, "").strip() in ("true", "1"):
        return None
    else:
        text = node.text or declared.default
    return declared.simple.identity(declared.simple.parse(text or "", node.nsmap))
