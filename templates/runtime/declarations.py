"""Types and element declarations as data, for what can only be decided once a frame is seen."""

from __future__ import annotations

from dataclasses import KW_ONLY, dataclass, fields
from functools import cached_property
from typing import TYPE_CHECKING, Any

from . import errors
from .bindings import Binding, Nil, Tagged
from .locator import name_of
from .names import SPACE, XSI, XSI_NIL, XSI_TYPE
from .reader import Node, Read, Reader
from .registry import find_type, prefixed
from .values import Simple
from .writer import Write, Writer, element

if TYPE_CHECKING:
    from .identity import Key


@dataclass(eq=False)
class SchemaType:
    """A complex type with its class, reader and writer, or a simple type."""

    name: str
    cls: type[Binding] | None = None
    reader: Read[Any] | None = None
    writer: Write[Any] | None = None
    _: KW_ONLY
    text: Simple[Any] | None = None
    extends: str | None = None
    restricts: str | None = None
    abstract: bool = False
    block: tuple[str, ...] = ()

    def read(self, node: Node, cx: Reader, cls: type[Binding] | None = None) -> Any:
        """Reads into `cls`, where an element has a class of its own."""
        if self.reader:
            return self.reader(node, cx, cls or self.cls)
        assert self.text
        wrap: Any = cls
        return wrap(cx.leaf(node, self.text)) if cls else cx.leaf(node, self.text)

    def write(self, value: Any, out: Writer, tag: str, xmlns: str) -> str:
        out.recheck |= self.abstract
        if self.writer:
            return self.writer(value, out, tag, xmlns)
        assert self.text
        return out.leaf(value, self.text, tag, xmlns)


@dataclass(eq=False)
class Declaration:
    """An element that has its own class, or that needs more than its type's reader and writer."""

    tag: str
    type_name: str
    cls: type[Binding] | None = None
    _: KW_ONLY
    xmlns: str = ""
    """The declarations that its start tag needs, if it has a class."""
    local: bool = False
    verbs: tuple[str, ...] | None = None
    """The commands that it goes with; `None` is all of them."""
    nillable: bool = False
    default: str | None = None
    fixed: str | None = None
    block: tuple[str, ...] = ()
    keys: tuple[Key, ...] = ()

    @cached_property
    def schema_type(self) -> SchemaType:
        found = find_type(self.type_name)
        assert found
        return found

    @cached_property
    def prefixed_name(self) -> str:
        return prefixed(self.tag).rpartition("}")[2]

    @cached_property
    def plain_reader(self) -> Read[Any] | None:
        """The type's reader, if that is enough for an element without attributes."""
        special = self.keys or self.schema_type.abstract or self._fallback is not None
        return None if special else self.schema_type.reader

    @cached_property
    def plain_writer(self) -> Write[Any] | None:
        inherits = self.cls and issubclass(self.cls, self.schema_type.cls or object)
        return self.schema_type.writer if self.plain_reader and inherits else None

    @property
    def _fallback(self) -> str | None:
        return self.default if self.fixed is None else self.fixed

    def read(self, node: Node, cx: Reader) -> Any:
        if (reader := self.plain_reader) and not node.keys():
            return reader(node, cx, self.cls or self.schema_type.cls)
        is_nil = self.nillable and self._is_nil(node, cx)
        actual = self._actual_type(node, cx, is_nil)
        first_table = len(cx.key_tables)
        value = (self._read_nil if is_nil else self._read_content)(node, cx, actual)
        if self.keys:
            from .identity import check_keys

            check_keys(self.keys, node, cx, first_table)
        return value if self.cls is None or type(value) is self.cls else Tagged(self.tag, value)

    def _actual_type(self, node: Node, cx: Reader, is_nil: bool) -> SchemaType:
        actual = self.schema_type
        if node.get(XSI_TYPE) is not None:
            from .derivation import actual_type

            found = actual_type(node, cx, self.type_name, self.block)
            if found is None:
                # The type's own reader would report it a second time.
                cx.vetted = node
            elif actual.reader or is_nil:  # Else the reader of a leaf sees to it.
                actual = found
        if actual.abstract:
            cause = f"<{name_of(node)}> has an abstract type"
            expected = f"an xsi:type derived from {prefixed(actual.name)}"
            cx.add(errors.BAD_STRUCTURE, node, cause, "no concrete type", expected)
        return actual

    def _is_nil(self, node: Node, cx: Reader) -> bool:
        cx.nillable = node
        text = node.get(XSI_NIL)
        return text is not None and bool(cx.value(text, Simple("boolean"), node, XSI_NIL))

    def _read_nil(self, node: Node, cx: Reader, actual: SchemaType) -> Nil:
        if self.fixed is not None:
            cause = f"<{name_of(node)}> is nil"
            cx.add(errors.BAD_STRUCTURE, node, cause, "xsi:nil", repr(self.fixed))
        if len(node) or node.text:
            cx.not_empty(node)
        else:
            rules, cx.rules, cx.nilled = cx.rules, None, node
            actual.read(node, cx)  # For its attributes.
            cx.rules = rules
        attributes = {name: text for name, text in node.items() if not name.startswith(XSI)}
        if actual is not self.schema_type:
            attributes[XSI_TYPE] = actual.name
        return Nil(any_attributes=attributes)

    def _read_content(self, node: Node, cx: Reader, actual: SchemaType) -> Any:
        empty = not node.text and not len(node)
        if empty:
            node.text = self._fallback
        if actual is self.schema_type:
            value = actual.read(node, cx, self.cls)
        elif actual.reader:
            value = actual.read(node, cx)
        else:  # An untyped element, given a simple type.
            from .derivation import read_simple_as_untyped

            value = read_simple_as_untyped(node, cx, actual, self.cls)
        if empty:
            node.text = None
        elif self.fixed is not None:
            if len(node) and not actual.text:
                cx.stray_children(node, repr(self.fixed))
            cx.fixed(self.fixed, actual.text or Simple("string"), node)
        return value

    def write(self, value: Any, out: Writer, tag: str, xmlns: str = "") -> str:
        if type(value) is self.cls and (writer := self.plain_writer):
            return writer(value, out, tag, xmlns)
        out.recheck |= bool(self.keys) or self.fixed is not None
        if isinstance(value, Nil):
            return _write_nil(value, out, tag, xmlns)
        if not (self._fallback and self._fallback.strip(SPACE)):
            return self._write_content(value, out, tag, xmlns)
        # It holds text, so it is set aside whole, and only once it is known not to be empty.
        set_aside, out.verbatim = out.verbatim, str
        xml = self._write_content(value, out, tag, xmlns)
        out.verbatim = set_aside
        start, _, rest = xml.partition(">")
        if xml and rest in ("", f"</{tag}>"):
            text = self.schema_type.text
            if self.fixed is None and text and not text.normalise(" "):
                # A space keeps the default away, and the type then drops it.
                xml = f"{start.removesuffix('/')}> </{tag}>"
            else:
                expected = f"some text, since an empty element means {self._fallback!r}"
                xml = element(tag, xmlns, out.refuse("empty text", expected))
        return xml and set_aside(xml)

    def _write_content(self, value: Any, out: Writer, tag: str, xmlns: str) -> str:
        from .derivation import is_retyped, write_retyped

        if is_retyped(value, self):
            return write_retyped(value, out, tag, xmlns)
        if self.cls and isinstance(value, self.cls):
            value = self._content_of(value)
        return self.schema_type.write(value, out, tag, xmlns)

    def _content_of(self, value: Any) -> Any:
        """What the type's writer takes, for an instance of the element's own class."""
        holder: Any = self.schema_type.cls
        if holder is None:
            return value.value
        if isinstance(value, holder):
            return value
        # Two schemas that use each other's types cannot both inherit them.
        return holder(**{field.name: getattr(value, field.name) for field in fields(holder)})


def _write_nil(value: Nil, out: Writer, tag: str, xmlns: str) -> str:
    from .wildcards import write_attributes

    out.recheck = True
    attributes = write_attributes(value.any_attributes, out)
    return element(tag, f'{xmlns}{attributes} {out.qualify(XSI_NIL)}="true"', "")
