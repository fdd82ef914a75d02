"""Reads and writes one element by its declaration: nil, defaults, `xsi:type` and keys."""

from __future__ import annotations

from dataclasses import fields
from typing import Any

from lxml import etree

from ..base import codes
from ..base.binding import Binding
from ..base.errors import InvalidFrame
from ..base.names import ANY_TYPE, SPACE, XSI, XSI_NIL, XSI_TYPE, is_name, split, undo_default
from ..base.namespaces import prefixed
from ..document.parsers import Node
from ..schema.bindings import Nil, RawElement, Tagged
from ..schema.declarations import Declaration, SchemaType, derives
from ..schema.locator import name_of
from ..schema.registry import declaration_of, type_of
from ..values import Simple
from .reader import Reader
from .writer import VERBATIM, Writer, element, write_attributes


def read_declared(declaration: Declaration, node: Node, cx: Reader) -> Any:
    cls = declaration.cls
    if (reader := declaration.plain_reader) and not node.keys():
        return reader(node, cx, cls or declaration.schema_type.cls)
    is_nil = declaration.nillable and _is_nil(node, cx)
    actual = _actual_type(declaration, node, cx, is_nil=is_nil)
    first_table = len(cx.key_tables)
    value = (_read_nil if is_nil else _read_content)(declaration, node, cx, actual)
    if declaration.keys:
        from .keys import check_keys  # For start-up time.

        check_keys(declaration, node, cx, first_table)
    return value if cls is None or type(value) is cls else Tagged(declaration.tag, value)


def _actual_type(declaration: Declaration, node: Node, cx: Reader, *, is_nil: bool) -> SchemaType:
    actual = declaration.schema_type
    if node.get(XSI_TYPE) is not None:
        found = cx.xsi_type(node, declaration.type_name, declaration.block)
        if found is None:
            # The type's own reader would report it a second time.
            cx.bad_xsi_type = node
        elif actual.reader or is_nil:  # Otherwise `Reader.leaf` handles xsi:type.
            actual = found
    if actual.abstract:
        cause = f"<{name_of(node)}> has an abstract type"
        expected = f"an xsi:type derived from {prefixed(actual.name)}"
        cx.add(codes.BAD_STRUCTURE, node, cause, "no concrete type", expected)
    return actual


def _is_nil(node: Node, cx: Reader) -> bool:
    cx.nillable = node
    text = node.get(XSI_NIL)
    return text is not None and bool(cx.value(text, Simple("boolean"), node, XSI_NIL))


def _read_nil(declaration: Declaration, node: Node, cx: Reader, actual: SchemaType) -> Nil:
    if declaration.fixed is not None:
        cause = f"<{name_of(node)}> is nil"
        cx.add(codes.BAD_STRUCTURE, node, cause, "xsi:nil", repr(declaration.fixed))
    if len(node) or node.text:
        cx.not_empty(node)
    else:
        rules, cx.rules, cx.nilled = cx.rules, None, node
        cx.typed(node, actual)  # For its attributes.
        cx.rules = rules
    attributes = {name: text for name, text in node.items() if not name.startswith(XSI)}
    if actual is not declaration.schema_type:
        attributes[XSI_TYPE] = actual.name
    return Nil(any_attributes=attributes)


def _read_content(declaration: Declaration, node: Node, cx: Reader, actual: SchemaType) -> Any:
    empty, fixed = not node.text and not len(node), declaration.fixed
    if empty and (default := declaration.when_empty):
        node.text = cx.defaults[node] = default
    if actual is declaration.schema_type:
        value = cx.typed(node, actual, declaration.cls)
    elif actual.reader:
        value = cx.typed(node, actual)
    else:
        value = cx.simple_as_untyped(node, actual, declaration.cls)
    if empty:
        node.text = None
    elif fixed is not None:
        if len(node) and not actual.text:
            cx.unexpected_children(node, repr(fixed))
        cx.fixed(fixed, actual.text or Simple("string"), node)
    return value


def write_declared(
    declaration: Declaration, value: Any, out: Writer, tag: str, xmlns: str = ""
) -> str:
    if type(value) is declaration.cls and (writer := declaration.plain_writer):
        return writer(value, out, tag, xmlns)
    out.recheck |= bool(declaration.keys) or declaration.fixed is not None
    if isinstance(value, Nil):
        out.recheck = True
        attributes = write_attributes(value.any_attributes, out)
        return element(tag, f'{xmlns}{attributes} {out.qualify(XSI_NIL)}="true"', "")
    xml = _write_content(declaration, value, out, tag, xmlns)
    if not (xml and (declaration.when_empty or "").strip(SPACE)):
        return xml
    start, _, rest = xml.strip(VERBATIM).partition(">")
    if rest in ("", f"</{tag}>"):
        text = declaration.schema_type.text
        if declaration.fixed is None and text and not text.normalise(" "):
            # A space keeps the default away, and the type then drops it.
            xml = f"{start.removesuffix('/')}> </{tag}>"
        else:
            expected = f"some text, since an empty element means {declaration.when_empty!r}"
            xml = element(tag, xmlns, out.refuse("empty text", expected))
    return out.verbatim(xml)


def _write_content(declaration: Declaration, value: Any, out: Writer, tag: str, xmlns: str) -> str:
    declared, cls = declaration.schema_type, declaration.cls
    if isinstance(value, Binding) and type(value) is not cls:
        actual = type_of(type(value))
        if actual and actual is not declared and derives(actual, declared):
            return out.retyped(value, actual, tag, xmlns)
    if cls and isinstance(value, cls):
        value = _content_of(value, declared.cls)
    return out.typed(value, declared, tag, xmlns)


def _content_of(value: Any, holder: Any) -> Any:
    """What the type's writer takes, for an instance of the element's own class."""
    if holder is None:
        return value.value
    if isinstance(value, holder):
        return value
    # Two schemas that use each other's types cannot both inherit them.
    return holder(**{field.name: getattr(value, field.name) for field in fields(holder)})


class LocalElement(Declaration):
    """A declaration that its parent's reader and writer call."""

    read = read_declared
    write = write_declared


def write_element(value: object, out: Writer) -> str:
    """Any element that knows its own name."""
    if isinstance(value, RawElement):
        return _write_raw(value, out)
    if isinstance(value, Tagged):
        if not (isinstance(value.tag, str) and is_name(split(value.tag)[1])):
            return out.refuse("a tag that is not an XML name", "{namespace}name")
        out.recheck = True
        # The tag may be a local element's or a global one's. The reader knows which, and checks.
        declaration = Declaration(value.tag, ANY_TYPE)
        name = declaration.prefixed_name
        prefix = f":{name.partition(':')[0]}" if ":" in name else ""
        xmlns = f' xmlns{prefix}="{out.escape(split(value.tag)[0], in_attribute=True)}"'
        return write_declared(declaration, value.value, out, name, xmlns)
    if found := declaration_of(type(value)):
        return write_declared(found, value, out, found.prefixed_name, found.xmlns)
    return out.wrong_type(value, "an element of this package", "", "")


def _write_raw(value: RawElement, out: Writer) -> str:
    out.recheck = True
    try:
        root = value.tree()
    except (InvalidFrame, TypeError):
        return out.refuse("a RawElement that is not well-formed", "one XML element")
    xml = etree.tostring(root, encoding="unicode")
    if None not in root.nsmap and any("}" not in str(node.tag) for node in root.iter()):
        xml = undo_default(xml)
    return out.verbatim(xml)
