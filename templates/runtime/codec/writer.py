"""The generated writers' slow path, for values that the inline check cannot accept.

A writer does not explain faults. When a check fails, or is one that only a reader can make, it
sets `recheck` and writes on; the XML is then read back, which finds and words every problem.
"""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, TypeAlias, TypeVar

from ..._index import NAMESPACES
from ..base.binding import Binding, class_name
from ..base.names import ANY_TYPE, XML_NAMESPACE, XSI, XSI_TYPE, is_name, split
from ..base.namespaces import prefixed
from ..schema.bindings import AnyContent
from ..schema.declarations import SchemaType, derives
from ..schema.registry import TYPES, find_attribute, find_type, type_of
from ..schema.rules import Check
from ..values import QNAME, InvalidValue, Simple, UnwritableValue, note_of

T = TypeVar("T")
Write: TypeAlias = Callable[[T, "Writer", str, str], str]
"""Takes a value, the writer, the element's prefixed name and its namespace declarations."""

VERBATIM = "\0"
"""Encloses an element that indenting must not touch. XML itself cannot hold a NUL."""

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_IN_TEXT = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"}
_TEXT_ESCAPES = str.maketrans(_IN_TEXT)
_ATTRIBUTE_ESCAPES = str.maketrans(_IN_TEXT | {'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})


def is_token(text: str) -> bool:
    """Text that needs no escaping, and that no white-space rule would change."""
    return text.isalnum() or (
        text.isprintable()
        and not ("&" in text or "<" in text or ">" in text or '"' in text)
        and (" " not in text or "  " not in f" {text} ")
    )


def is_line(text: str) -> bool:
    """The same, for types that keep their spaces."""
    return text.isprintable() and not ("&" in text or "<" in text or ">" in text or '"' in text)


class Writer:
    """The state of writing one frame. The defaults are on the class, to keep that cheap."""

    recheck = False
    rules: list[tuple[Check, Any]] | None = None
    """The prose rules to run once the frame is whole; `None` if rules are off."""
    refusals: tuple[UnwritableValue, ...] | list[UnwritableValue] = ()
    """The values that have no XML form at all."""
    prefixes: Mapping[str, str] = {}
    """Namespaces of attributes and values, to be declared on the root element."""
    bare_mark = ""
    """Stands before each value with a QName in no namespace, once there is one."""
    verbatim: Callable[[str], str] = str
    """Wraps each element whose white space is content, so that indenting passes over it."""

    @cached_property
    def mark(self) -> str:
        """Stands before a refusal's number in the XML, so that its place can be found."""
        return f"refused-{os.urandom(8).hex()}-"

    def refuse(self, found: str, expected: str) -> str:
        if not isinstance(self.refusals, list):
            self.refusals = []
        self.recheck = True
        self.refusals.append(UnwritableValue(expected, found))
        return f"{self.mark}{len(self.refusals) - 1}."

    def wrong_type(self, value: object, expected: type | str, tag: str, xmlns: str) -> str:
        """Stands for an element whose value is absent or of the wrong class."""
        if value is None:
            self.recheck = True
            return ""
        if isinstance(expected, type):
            expected = class_name(expected)
        refusal = self.refuse(class_name(type(value)), expected)
        return element(tag, xmlns, refusal) if tag else refusal

    def escape(self, text: str, *, in_attribute: bool = False) -> str:
        if is_line(text):
            return text
        if bad := _NOT_XML.search(text):
            return self.refuse(f"the character U+{ord(bad[0]):04X}", "text that XML can hold")
        return text.translate(_ATTRIBUTE_ESCAPES if in_attribute else _TEXT_ESCAPES)

    def text(self, value: object, simple: Simple[Any], *, in_attribute: bool = False) -> str:
        try:
            text = simple.format(value, self.qualify)
        except UnwritableValue as error:
            return self.refuse(error.found, error.expected)
        if simple.needs_namespaces:
            text = self._mark_bare(text)
        elif simple.has_ids:
            self.recheck = True
        else:
            try:
                simple.parse(text)
            except InvalidValue:
                self.recheck = True
        return self.escape(text, in_attribute=in_attribute)

    def attribute(self, name: str, value: object, simple: Simple[Any]) -> str:
        if value is None:
            self.recheck = True
            return ""
        return f' {self.qualify(name)}="{self.text(value, simple, in_attribute=True)}"'

    def leaf(self, value: object, simple: Simple[Any], tag: str, xmlns: str) -> str:
        if value is None:
            return self.wrong_type(value, "", tag, xmlns)
        if isinstance(whole := note_of(value), Binding):
            return self._retyped_leaf(value, whole, simple, tag, xmlns)
        return element(tag, xmlns, self.text(value, simple))

    def _retyped_leaf(
        self, value: Any, whole: Any, simple: Simple[Any], tag: str, xmlns: str
    ) -> str:
        """A value that was read from an element with an `xsi:type`, which is `whole`."""
        is_text = isinstance(whole, AnyContent)
        actual = find_type(whole.any_attributes[XSI_TYPE]) if is_text else type_of(type(whole))
        declared = find_type(simple.name) if simple.name else None
        bare = bool(value) if simple.base == "boolean" and value in (0, 1) else value
        if not (actual and declared and derives(actual, declared)):  # It came from elsewhere.
            return element(tag, xmlns, self.text(bare, simple))
        if isinstance(value, list):  # It may have changed since it was read.
            change = {"content": [simple.format(bare, str)]} if is_text else {"value": list(value)}
            whole = replace(whole, **change)
        if is_text:
            return self.typed(whole, TYPES[ANY_TYPE], tag, xmlns)
        return self.retyped(whole, actual, tag, xmlns)

    def typed(self, value: Any, schema_type: SchemaType, tag: str, xmlns: str) -> str:
        self.recheck |= schema_type.abstract
        if schema_type.writer:
            return schema_type.writer(value, self, tag, xmlns)
        assert schema_type.text
        return self.leaf(value, schema_type.text, tag, xmlns)

    def retyped(self, value: Binding, actual: SchemaType, tag: str, xmlns: str) -> str:
        """An element with an `xsi:type`."""
        self.recheck = True
        home = split(actual.name)[0]
        prefix = NAMESPACES[home].prefix
        binding = f" xmlns:{prefix}=" if prefix else " xmlns="
        if binding not in xmlns:
            xmlns += f'{binding}"{self.escape(home, in_attribute=True)}"'
        xsi_type = f' {self.qualify(XSI_TYPE)}="{prefixed(actual.name)}"'
        return self.typed(value, actual, tag, xmlns + xsi_type)

    def each(
        self,
        write: Write[T],
        items: list[T],
        tag: str = "",
        xmlns: str = "",
        *,
        least: int = 0,
        most: int | None = None,
    ) -> str:
        if type(items) is not list and not isinstance(items, list | tuple):
            return self.wrong_type(items, "a list", tag, xmlns)
        if len(items) < least or (most is not None and len(items) > most):
            self.recheck = True
        xml = ""
        for item in items:
            # Nothing is written for None, and an item must not vanish in silence.
            xml += write(item, self, tag, xmlns) or self.refuse("None in a list", "a value")
        return xml

    def qualify(self, name: str) -> str:
        """The prefixed form of an attribute's name or of a QName value."""
        namespace, local = split(name)
        if not namespace:
            return local
        if namespace == XML_NAMESPACE:
            return f"xml:{local}"
        if namespace not in self.prefixes:
            prefix = "xsi" if name.startswith(XSI) else f"ns{len(self.prefixes) + 1}"
            self.prefixes = {**self.prefixes, namespace: prefix}
        return f"{self.prefixes[namespace]}:{local}"

    def qualify_all(self, names: str) -> str:
        return self._mark_bare(" ".join(map(self.qualify, names.split(" "))))

    def _mark_bare(self, names: str) -> str:
        self.recheck = True
        if all(":" in name for name in names.split()):
            return names
        self.bare_mark = f"{self.mark}bare-"
        return self.bare_mark + names

    def declarations(self) -> str:
        return "".join(
            f' xmlns:{prefix}="{self.escape(namespace, in_attribute=True)}"'
            for namespace, prefix in self.prefixes.items()
        )


def element(tag: str, attributes: str, content: str) -> str:
    return f"<{tag}{attributes}>{content}</{tag}>" if content else f"<{tag}{attributes}/>"


def write_attributes(attributes: object, out: Writer, declared: tuple[str, ...] = ()) -> str:
    if attributes == {}:
        return ""
    if not isinstance(attributes, Mapping):
        refusal = out.refuse(type(attributes).__name__, "a dict of attributes")
        return f' refused="{refusal}"'
    xml = ""
    for index, (name, text) in enumerate(attributes.items()):
        out.recheck = True
        if not (isinstance(name, str) and isinstance(text, str) and is_name(split(name)[1])):
            refusal = out.refuse("an unusable entry in any_attributes", "an XML name and text")
        elif name in declared or name == "xmlns":
            refusal = out.refuse(f"{name} in any_attributes", "only undeclared attributes there")
        else:
            simple = QNAME if name == XSI_TYPE else find_attribute(name)
            text = out.qualify_all(text) if simple and simple.needs_namespaces else text
            xml += f' {out.qualify(name)}="{out.escape(text, in_attribute=True)}"'
            continue
        xml += f' refused-{index}="{refusal}"'
    return xml
