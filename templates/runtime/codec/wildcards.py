"""Places that take more than one kind of element: wildcards and substitution groups."""

from __future__ import annotations

from typing import Any, Literal

from ..base.names import ANY_TYPE, XSI, XSI_HINTS, XSI_NIL, XSI_TYPE
from ..base.namespaces import prefixed
from ..document.parsers import Node
from ..schema.bindings import Element, RawElement
from ..schema.declarations import Declaration
from ..schema.registry import ABSTRACT, CLASSES, ELEMENTS, find_attribute, find_element
from .diagnosis import either
from .elements import read_declared, write_element
from .reader import Read, Reader
from .report import Stop
from .writer import Write, Writer

_CONTROLS = (XSI_NIL, XSI_TYPE, *XSI_HINTS)


class Wildcard:
    """An `any` or `anyAttribute`. The empty namespace stands for names without one."""

    def __init__(
        self,
        process: Literal["strict", "lax", "skip"],
        *,
        only: tuple[str, ...] | None = None,
        excluding: tuple[str, ...] = (),
    ) -> None:
        self.process = process
        self.only = only
        self.excluding = excluding
        # The usual elements, as they are met. The schemas bound these tables, and frames cannot.
        self._readers: dict[object, tuple[Read[Any], type]] = {}
        self._writers: dict[type, tuple[Write[Any], str, str]] = {}

    def takes(self, tag: str) -> bool:
        namespace = tag[1 : tag.rfind("}")] if tag[0] == "{" else ""
        return namespace not in self.excluding if self.only is None else namespace in self.only

    def describe(self) -> str:
        if self.only is not None:
            return "an element in " + either(uri or "no namespace" for uri in self.only)
        return "an element of another namespace" if self.excluding else "an element"

    def read(self, node: Node, cx: Reader) -> Element:
        """The element as its typed class where that is possible, and otherwise as raw XML."""
        tag: Any = node.tag
        # No fault can come back from a trimmed tree, so there is nothing to keep raw.
        if cx.trimmed and (plain := self._readers.get(tag)) and not node.keys():
            read, cls = plain
            return read(node, cx, cls)  # type: ignore[no-any-return]
        if node in cx.damaged:
            return cx.raw(node)
        declaration = ELEMENTS.get(tag) or find_element(tag)
        if self.process == "skip":
            return (declaration and _try_reading(declaration, node, cx)) or cx.raw(node)
        if declaration and declaration.plain_reader and declaration.cls:
            self._readers[tag] = declaration.plain_reader, declaration.cls
        first_problem = len(cx.problems)
        if declaration is None:
            if self.process == "strict":
                cx.unknown_element(node)
            else:
                _assess_laxly(node, cx)
            return cx.raw(node, first_problem)
        was_broken, cx.broken = cx.broken, False
        value: Element = read_declared(declaration, node, cx)
        if cx.broken:
            cx.discard(node)
            value = cx.raw(node, first_problem)
        cx.broken = was_broken
        return value

    def write(self, value: Element, out: Writer, tag: str = "", xmlns: str = "") -> str:
        if plain := self._writers.get(type(value)):
            write, tag, xmlns = plain
            return write(value, out, tag, xmlns)
        declaration = CLASSES.get(type(value))
        if declaration is None or declaration.local or not self.takes(declaration.tag):
            if self.process == "skip" and type(value) is RawElement and self._takes_raw(value):
                return out.verbatim(value.xml)
            out.recheck = True
        elif self.process == "skip":
            out.recheck |= out.rules is not None  # Only the reader knows not to apply them here.
        elif writer := declaration.plain_writer:
            self._writers[type(value)] = writer, declaration.prefixed_name, declaration.xmlns
        return write_element(value, out)

    def _takes_raw(self, raw: RawElement) -> bool:
        """Whether it can be written as it stands, with the default namespace that it needs."""
        tag = raw._tag_as_read()
        return bool(tag and self.takes(tag) and ' xmlns="' in raw.xml[: raw.xml.find(">")])

    def read_attribute(
        self, node: Node, name: str, cx: Reader, type_name: str, into: dict[str, str]
    ) -> None:
        if name in _CONTROLS or not self.takes(name):
            cx.other_attribute(node, name, type_name)
            return
        into[name] = text = node.get(name, "")
        if self.process != "skip":
            if simple := find_attribute(name):
                into[name] = cx.portable(text, simple, node, name)
            elif self.process == "strict":
                del into[name]
                cx.unexpected_attribute(node, name)


class Substitutes:
    """A reference to a global element: the elements that may stand there."""

    def __init__(self, *tags: str) -> None:
        self.tags = tags

    def takes(self, tag: str) -> bool:
        return tag in self.tags

    def describe(self) -> str:
        return either(f"<{prefixed(tag)}>" for tag in self.tags)

    def read(self, node: Node, cx: Reader) -> Any:
        declaration = find_element(str(node.tag))
        assert declaration
        return read_declared(declaration, node, cx)

    def write(self, value: Element, out: Writer, tag: str = "", xmlns: str = "") -> str:
        declaration = CLASSES.get(type(value))
        out.recheck |= declaration is None or declaration.local or declaration.tag not in self.tags
        return write_element(value, out)


ANYTHING = Wildcard("lax")
ROOT = Wildcard("strict")
"""What a document may be: any global element."""


def _try_reading(declaration: Declaration, node: Node, cx: Reader) -> Element | None:
    """Content that the schema skips is typed if it is valid, and is no fault if it is not."""
    before = cx.trial, cx.broken, cx.rules, cx.ids, len(cx.extras), len(cx.key_tables)
    cx.trial, cx.rules, cx.ids = True, None, None
    try:
        value: Element = read_declared(declaration, node, cx)
    except Stop:
        return None
    finally:
        cx.trial, cx.broken, cx.rules, cx.ids = before[:4]
        del cx.extras[before[4] :], cx.key_tables[before[5] :]
    return value


def _assess_laxly(node: Node, cx: Reader) -> None:
    """Checks whatever the schemas do declare, in and under an element that they do not."""
    was_broken = cx.broken
    if declaration := find_element(str(node.tag)):
        read_declared(declaration, node, cx)
    elif node.tag in ABSTRACT:
        cx.unknown_element(node)
    elif node.get(XSI_TYPE) is not None:
        read_declared(Declaration(str(node.tag), ANY_TYPE, nillable=True), node, cx)
    else:
        for name in node.attrib:
            if not name.startswith(XSI):
                ANYTHING.read_attribute(node, name, cx, ANY_TYPE, {})
        for child in node:
            _assess_laxly(child, cx)
    cx.discard(node)
    cx.broken = was_broken
