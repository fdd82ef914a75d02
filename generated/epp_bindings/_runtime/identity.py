"""Identity constraints: `unique`, `key` and `keyref`."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from typing import Any, Literal, NamedTuple

from . import errors
from .locator import name_of
from .names import XSI_NIL
from .reader import Node, Reader
from .values import BadValue, Simple, identity

Row = tuple[Hashable, ...]


class KeyField(NamedTuple):
    xpath: str
    simple: Simple[Any]
    default: str | None = None


class Key(NamedTuple):
    kind: Literal["unique", "key", "keyref"]
    name: str
    selector: str
    fields: tuple[KeyField, ...]
    prefixes: Mapping[str, str]
    refers_to: str | None = None


class KeyTable(NamedTuple):
    name: str
    rows: set[Row]


def check_keys(keys: tuple[Key, ...], scope: Node, cx: Reader, first_table: int) -> None:
    """Checks one element's constraints. A keyref sees the tables from `first_table` on."""
    for key in sorted(keys, key=lambda key: key.kind == "keyref"):
        tables = cx.key_tables[first_table:]
        targets = set().union(*(table.rows for table in tables if table.name == key.refers_to))
        rows: set[Row] = set()
        what = ", ".join(field.xpath for field in key.fields)
        for node in _select(scope, key.selector, key):
            row = _row(node, key, cx)
            if row is None:
                continue
            if key.kind == "keyref" and row not in targets:
                cause = f"<{name_of(node)}> refers to nothing with its {what}"
                cx.add(errors.MALFORMED, node, cause, "no match", "a key in this frame", quote=True)
            elif key.kind != "keyref" and row in rows:
                cause = f"<{name_of(node)}> repeats an earlier {what}"
                cx.add(errors.MALFORMED, node, cause, "a duplicate", "a unique value", quote=True)
            rows.add(row)
        cx.key_tables.append(KeyTable(key.name, rows))


def _select(node: Node, xpath: str, key: Key) -> list[Any]:
    return list(node.xpath(xpath, namespaces=dict(key.prefixes), smart_strings=False))


def _row(node: Node, key: Key, cx: Reader) -> Row | None:
    row = []
    for field in key.fields:
        found = _select(node, field.xpath, key)
        if len(found) > 1:
            cause = f"<{name_of(node)}> has several {field.xpath}"
            cx.add(errors.BAD_STRUCTURE, node, cause, "several", "one, since it is a key")
            return None
        text = _text(found[0], field) if found else field.default if "@" in field.xpath else None
        if text is None:
            if key.kind == "key":
                cause = f"<{name_of(node)}> lacks its key"
                cx.add(errors.MISSING, node, cause, "nothing", field.xpath)
            return None
        try:
            row.append(identity(field.simple.parse(text, node.nsmap)))
        except BadValue:
            return None  # Reported when the value was read.
    return tuple(row)


def _text(found: Node | str, field: KeyField) -> str | None:
    if isinstance(found, str):
        return found
    if found.get(XSI_NIL, "").strip() in ("true", "1"):
        return None
    return found.text or field.default or ""
