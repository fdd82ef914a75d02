"""The generated readers' slow path, for values that the inline check cannot accept."""

from __future__ import annotations

from collections.abc import Callable, Container
from datetime import datetime, tzinfo
from functools import cached_property
from typing import Any, TypeAlias, TypeVar, cast

from lxml import etree

from ..base import codes
from ..base.binding import LenientResult, attach
from ..base.errors import InvalidFrame, Problem
from ..base.names import SPACE, XSI_HINTS, XSI_NIL, XSI_TYPE
from ..document.parsers import Node
from ..schema.bindings import AnyContent, RawElement
from ..schema.declarations import SchemaType
from ..schema.locator import name_of
from ..schema.rules import Check
from ..values import InvalidValue, Simple, keep, localize
from .ids import Ids
from .report import FREE_TEXT, Report, Reread, envelope_part

T = TypeVar("T")
Read: TypeAlias = Callable[[Node, "Reader", Any], T]
"""Takes an element, the reader and the class to read it into."""

new = object.__new__
"""Readers set every field themselves, which is quicker than a call with keywords."""
UNREAD: Any = None
"""A required field until its element turns up. If none does, the object is not handed out."""

# Each raw element repeats the namespaces in scope, so raw XML can outgrow its frame.
_RAW_GROWTH = 8


class Reader(Report):
    """The state of reading one frame."""

    rules: list[tuple[Check, Any, Node]] | None = None
    """The prose rules to run once the frame is whole; `None` if rules are off."""
    nillable: Node | None = None
    """An element whose `xsi:nil` its declaration has dealt with."""
    ids: Ids | None = None
    timezone: tzinfo | None = None
    """The zone of times that are sent without one."""
    damaged: Container[Node] = ()
    """The elements in or under which text has been repaired."""
    _raw_size = 0

    @cached_property
    def key_tables(self) -> list[tuple[str, set[Any]]]:
        """The name of each key that has been checked, with its values."""
        return []

    @cached_property
    def defaults(self) -> dict[Node, str]:
        """The text that each empty element with a default stands for."""
        return {}

    def value(self, text: str, simple: Simple[T], node: Node, attribute: str | None = None) -> T:
        """Text as a typed value. One that only breaks a facet is reported, and still returned."""
        try:
            value = simple.parse(text, node.nsmap if simple.needs_namespaces else None)
        except InvalidValue as error:
            failure = error
        else:
            if simple.has_ids:
                self._note_ids(text, simple, node, attribute)
            return self._in_zone(value, node, attribute) if self.timezone else value
        self.bad_value(failure, text, node, attribute)
        self.broken |= failure.value is None
        return self._in_zone(cast(T, failure.value), node, attribute)

    def _in_zone(self, value: T, node: Node, attribute: str | None) -> T:
        if not (self.timezone and isinstance(value, datetime) and value.tzinfo is None):
            return value
        if (aware := localize(value, self.timezone)) is None:
            cause = f"<{name_of(node)}> has no time zone, and is not one moment in {self.timezone}"
            self.add(codes.MALFORMED, node, cause, "a local time", "a zone", attribute=attribute)
        return cast(T, aware or value)

    def portable(self, text: str, simple: Simple[Any], node: Node, attribute: str | None) -> str:
        """Checks text that stays text. Prefixed names in it become `{namespace}local`."""
        value = self.value(text, simple, node, attribute)
        return simple.format(value, str) if simple.needs_namespaces and value is not None else text

    def _note_ids(self, text: str, simple: Simple[Any], node: Node, attribute: str | None) -> None:
        self.ids = self.ids or Ids()
        for actual, value in simple.atoms(text, node.nsmap):
            if actual.base == "ID":
                self.ids.declare(value, node, attribute, self)
            elif actual.base == "IDREF":
                if self.trimmed:  # The quick path does not check references at its end.
                    raise Reread
                self.ids.refer(value, node, attribute)

    def fixed(self, fixed: str, simple: Simple[Any], node: Node, name: str | None = None) -> None:
        """Checks an attribute, or else the element's text, against the value that the schema fixes."""
        text = (node.get(name) if name else node.text) or ""
        try:
            # The generator has resolved the prefixes in an attribute's fixed value.
            wanted = simple.declared(fixed) if name else simple.parse(fixed, node.nsmap)
            value = simple.parse(text, node.nsmap)
        except InvalidValue:
            return  # Reported when the value was read.
        if not simple.same(value, wanted):
            failure = InvalidValue(codes.OUT_OF_RANGE, repr(fixed), value=value)
            self.bad_value(failure, text, node, name)

    def content(self, node: Node, simple: Simple[T]) -> T:
        """The text of an element that may have attributes."""
        text = node.text or ""
        if node is self.nilled:
            return UNREAD  # type: ignore[no-any-return]
        if len(node):
            self.unexpected_children(node, "text only")
            rest = "".join(child.tail or "" for child in node)
            is_split = rest.strip(SPACE) or any("".join(child.itertext()) for child in node)
            if is_split and envelope_part(node) not in FREE_TEXT:
                self.broken = True  # Its pieces may or may not make up the value.
                if node.getparent() is not None:
                    self.extras[-len(node) :] = [(node, None)]
                return UNREAD  # type: ignore[no-any-return]
            text += rest
        return self.value(text, simple, node)

    def leaf(self, node: Node, simple: Simple[T]) -> T:
        """An element of a simple type."""
        if attributes := node.keys():
            if XSI_TYPE in attributes:
                return self._retyped_leaf(node, simple)
            for name in attributes:
                self.other_attribute(node, name, simple.name)
        return self.content(node, simple)

    def typed(self, node: Node, schema_type: SchemaType, cls: Any = None) -> Any:
        """Reads into `cls`, where an element has a class of its own."""
        if schema_type.reader:
            return schema_type.reader(node, self, cls or schema_type.cls)
        assert schema_type.text
        value = self.leaf(node, schema_type.text)
        return cls(value) if cls else value

    def _retyped_leaf(self, node: Node, simple: Simple[T]) -> T:
        """The value keeps its declared Python type, and has the whole element as a note."""
        actual = self.xsi_type(node, simple.name)
        if actual is None or actual.name == simple.name:
            self._attributes_beside_xsi_type(node, simple.name)
            return self.content(node, simple)
        before = len(self.problems)
        whole = (self.typed if actual.reader else self.simple_as_untyped)(node, actual)
        if self.problems[before:]:
            try:
                return simple.parse(node.text or "", node.nsmap)
            except InvalidValue as error:
                self.broken |= error.value is None
                return cast(T, error.value)
        if actual.text and actual.text.needs_namespaces and not simple.needs_namespaces:
            text = self.portable(node.text or "", actual.text, node, None)
            return keep(cast(T, text), note=whole)
        return keep(self.content(node, simple), note=whole)

    def simple_as_untyped(self, node: Node, actual: SchemaType, cls: Any = None) -> Any:
        """An untyped element whose `xsi:type` is a simple type."""
        assert actual.text
        self._attributes_beside_xsi_type(node, actual.name)
        if len(node):
            self.unexpected_children(node, "text only")
        text = self.portable(node.text or "", actual.text, node, None)
        attributes = {XSI_TYPE: actual.name}
        return (cls or AnyContent)(content=[text] if text else [], any_attributes=attributes)

    def _attributes_beside_xsi_type(self, node: Node, type_name: str) -> None:
        for name in node.attrib:
            if name != XSI_TYPE:
                self.other_attribute(node, name, type_name)

    def other_attribute(self, node: Node, name: str, type_name: str) -> None:
        """An attribute that the element's type does not declare."""
        if name == XSI_TYPE:
            self.xsi_type(node, type_name)
        elif name not in XSI_HINTS and not (name == XSI_NIL and node is self.nillable):
            self.unexpected_attribute(node, name)

    def empty(self, node: Node, type_name: str) -> bool:
        """A marker whose type allows no content and no attributes."""
        for name in node.attrib:
            self.other_attribute(node, name, type_name)
        if len(node) or node.text:
            self.not_empty(node)
        return True

    def discard(self, node: Node) -> None:
        """Sets aside the rules and extras in an element that is to be kept as raw XML."""
        while self.rules and _is_within(self.rules[-1][2], node):
            self.rules.pop()
        while self.extras and _is_within(self.extras[-1][0], node):
            extra, attribute = self.extras.pop()
            if not attribute and extra not in self.unreadable:
                self.extras_not_relayed.append(extra)

    def raw(self, node: Node, first_problem: int | None = None) -> RawElement:
        """The element as XML, with the problems reported since `first_problem`."""
        element = RawElement(self.xml_of(node))
        element._mark_as_read(element.xml, None if self.problems else str(node.tag))
        if first_problem is not None:
            attach(element, LenientResult(self.problems[first_problem:], []))
        return element

    def need_spaces(self, node: Node) -> None:
        """Says that the white space around this element's children is content."""
        if self.trimmed and len(node):
            raise Reread

    def xml_of(self, node: Node) -> str:
        self.need_spaces(node)
        xml = etree.tostring(node, encoding="unicode", with_tail=False)
        self._raw_size += len(xml)
        if self._raw_size > (most := _RAW_GROWTH * self.limits.max_bytes):
            message = f"the frame's untyped XML expands to more than {most} characters"
            raise InvalidFrame([Problem(codes.BAD_STRUCTURE, message, line=node.sourceline)])
        return xml


def _is_within(inner: Node, outer: Node) -> bool:
    return inner is outer or outer in inner.iterancestors()
