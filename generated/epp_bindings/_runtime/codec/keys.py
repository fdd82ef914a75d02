"""Identity constraints: `unique`, `key` and `keyref`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Mapping
from typing import Any, NamedTuple

from ..base import codes
from ..base.names import ANY_TYPE, XS, XSI, XSI_NIL, XSI_TYPE
from ..document.parsers import Node
from ..schema.declarations import Declaration, Key
from ..schema.locator import name_of
from ..schema.registry import TYPES, find_attribute, find_element, find_type
from ..values import QNAME, InvalidValue, Simple
from .reader import Reader

Row = tuple[Hashable, ...]
_Place = tuple[Node, str | None]
"""An element, or one of its attributes."""

_XSI_ATTRIBUTES: dict[str, Simple[Any]] = {XSI_TYPE: QNAME, XSI_NIL: Simple("boolean")}


def check_keys(declaration: Declaration, scope: Node, cx: Reader, first_table: int) -> None:
    """Checks one element's constraints. Its descendants' tables are those from `first_table` on."""
    for key in sorted(declaration.keys, key=lambda key: key.kind == "keyref"):
        tables = cx.key_tables[first_table:]
        # A value that is a key in two inner scopes identifies neither.
        name = key.refers_to or key.name
        counts = Counter(row for each, rows in tables if each == name for row in rows)
        inner = {row for row, count in counts.items() if count == 1}
        rows: set[Row] = set()
        what = ", ".join("value" if path == "." else path for path in key.fields)
        reader = _KeyReader(key, scope, declaration.type_name, cx)
        for node in reader.select(scope, key.selector):
            row = reader.row(node)
            if row is None:
                continue
            if key.kind == "keyref" and row not in inner:
                cause = f"<{name_of(node)}> refers to nothing with its {what}"
                cx.add(codes.MALFORMED, node, cause, "no match", "a key in this frame", quote=True)
            elif key.kind != "keyref" and row in rows:
                cause = f"<{name_of(node)}> repeats an earlier {what}"
                cx.add(codes.MALFORMED, node, cause, "a duplicate", "a unique value", quote=True)
            rows.add(row)
        if key.kind != "keyref":
            others = [table for table in tables if table[0] != name]
            cx.key_tables[first_table:] = [*others, (name, rows | inner)]


class _Field(NamedTuple):
    simple: Simple[Any] | None
    """`None` if it has no simple type, and so no value."""
    text: str | None
    """`None` for a nil element."""


class _KeyReader:
    """Reads one key's values. They compare by their actual types, which it finds from the top."""

    def __init__(self, key: Key, scope: Node, type_name: str, cx: Reader) -> None:
        self._key = key
        self._cx = cx
        self._types: dict[Node, str | None] = {scope: _actual_type(scope, type_name)}

    def select(self, node: Node, xpath: str) -> list[Any]:
        return list(node.xpath(xpath, namespaces=dict(self._key.prefixes)))

    def row(self, node: Node) -> Row | None:
        """`None` if a field has no value, which is a problem only for a `key`."""
        row = [self._value(node, xpath) for xpath in self._key.fields]
        return None if None in row else tuple(row)

    def _value(self, node: Node, xpath: str) -> Hashable | None:
        places = self._places(node, xpath)
        if len(places) > 1:
            cause = f"<{name_of(node)}> has several {xpath}"
            self._cx.add(codes.BAD_STRUCTURE, node, cause, "several", "one, since it is a key")
            return None
        for owner, attribute in places:
            simple, text = self._attribute(owner, attribute) if attribute else self._text(owner)
            if simple is None:
                cause = f"the key {xpath} of <{name_of(node)}> has no simple type"
                self._cx.add(codes.BAD_STRUCTURE, node, cause, "other content", "a simple value")
                return None
            try:
                if text is not None:
                    return _comparable(simple, text, owner.nsmap)
            except InvalidValue:
                return None  # Reported when the value was read.
        if self._key.kind == "key":
            cause = f"<{name_of(node)}> lacks its key"
            self._cx.add(codes.MISSING, node, cause, "nothing", xpath)
        return None

    def _places(self, node: Node, xpath: str) -> set[_Place]:
        """What a field selects, including attributes that are present by default."""
        places: set[_Place] = set()
        for path in "".join(xpath.split()).replace("attribute::", "@").split("|"):
            way, at, test = path.partition("@")
            for owner in self.select(node, way + "." if at else way):
                if (type_name := self._type_of(owner)) is None:
                    continue
                if not at:
                    places.add((owner, None))
                    continue
                declared = self._key.attributes.get(type_name, {})
                implied = [name for name, (_, default) in declared.items() if default is not None]
                names = (name for name in (*owner.attrib, *implied) if self._matches(name, test))
                places.update(
                    (owner, name) for name in names if self._attribute(owner, name).simple
                )
        return places

    def _matches(self, name: str, test: str) -> bool:
        prefix, _, local = test.rpartition(":")
        namespace = f"{{{self._key.prefixes[prefix]}}}" if prefix else ""
        return name.startswith(namespace) if local == "*" else name == namespace + local

    def _type_of(self, node: Node) -> str | None:
        """The name of an element's actual type; `None` in content that the schema skips."""
        if node not in self._types:
            parent, tag = node.getparent(), str(node.tag)
            assert parent is not None
            outer = self._type_of(parent)
            children = self._key.children.get(outer or "", {})
            if outer is None or (tag not in children and "*" in children):
                self._types[node] = None
            else:
                found = None if tag in children else find_element(tag)
                declared = found.type_name if found else children.get(tag, ANY_TYPE)
                self._types[node] = _actual_type(node, declared)
        return self._types[node]

    def _text(self, node: Node) -> _Field:
        actual = find_type(self._type_of(node) or ANY_TYPE)
        is_nil = node.get(XSI_NIL, "").strip() in ("true", "1")
        text = node.text or self._cx.defaults.get(node, "")
        return _Field(actual.text if actual else None, None if is_nil else text)

    def _attribute(self, node: Node, name: str) -> _Field:
        declared = self._key.attributes.get(self._type_of(node) or "", {})
        if name in declared:
            return _Field(declared[name][0], node.get(name, declared[name][1]))
        if name.startswith(XSI):
            return _Field(_XSI_ATTRIBUTES.get(name), node.get(name))
        return _Field(None if "*" in declared else find_attribute(name), node.get(name))


def _actual_type(node: Node, declared: str) -> str:
    try:
        return (
            QNAME.parse(node.get(XSI_TYPE, ""), node.nsmap) if XSI_TYPE in node.attrib else declared
        )
    except InvalidValue:
        return declared  # Reported when the element was read.


def _comparable(simple: Simple[Any], text: str, nsmap: Mapping[str | None, str]) -> Hashable:
    """Values of different primitive types are never equal, even if they look alike."""
    atoms = [
        (_primitive(each.base), each.identity(value)) for each, value in simple.atoms(text, nsmap)
    ]
    return tuple(atoms)


def _primitive(built_in: str) -> str:
    name = XS + ("string" if built_in == "anySimpleType" else built_in)
    while (base := TYPES[name].restricts) and base != XS + "anySimpleType":
        name = base
    return name
