"""Elements that a schema leaves untyped, which EPP mostly uses as empty markers."""

from __future__ import annotations

from typing import Any

from ..base.names import ANY_TYPE, SPACE, XSI_TYPE
from ..document.parsers import Node
from ..schema.bindings import AnyContent
from ..schema.registry import find_type
from .elements import LocalElement
from .ordered import Ordered
from .reader import Reader, new
from .wildcards import ANYTHING
from .writer import Writer, element, write_attributes

_CONTENT = Ordered("#any*", {"#any": ANYTHING}, mixed=True)


def read_untyped(node: Node, cx: Reader, cls: type[AnyContent] = AnyContent) -> AnyContent:
    cx.need_spaces(node)
    obj = new(cls)
    obj.any_attributes = {}
    for name in node.attrib:
        ANYTHING.read_attribute(node, name, cx, ANY_TYPE, obj.any_attributes)
    obj.content = [node.text] if node.text else []
    for child in node:
        obj.content.append(ANYTHING.read(child, cx))
        if child.tail:
            obj.content.append(child.tail)
    return obj


def write_untyped(obj: AnyContent, out: Writer, tag: str, xmlns: str = "") -> str:
    if not isinstance(obj, AnyContent):
        return out.wrong_type(obj, AnyContent, tag, xmlns)
    attributes = xmlns + write_attributes(obj.any_attributes, out)
    content = obj.content
    if attributes and _holds_names(obj):
        content = [out.qualify_all(each) if isinstance(each, str) else each for each in content]
    return out.verbatim(element(tag, attributes, _CONTENT.write(content, out)))


def _holds_names(obj: AnyContent) -> bool:
    is_usable = isinstance(obj.any_attributes, dict) and isinstance(obj.content, list)
    actual = find_type(str(obj.any_attributes.get(XSI_TYPE, ""))) if is_usable else None
    return bool(actual and actual.text and actual.text.needs_namespaces)


_UNTYPED = LocalElement("", ANY_TYPE)
read_any = _UNTYPED.read
write_any = _UNTYPED.write


def read_marker(node: Node, cx: Reader) -> Any:
    """`True`, or the content of an untyped marker that has some: the schema allows that."""
    if node.keys() or len(node) or (node.text or "").strip(SPACE):
        content = read_any(node, cx)
        return content if content != AnyContent() else True
    return True


def write_marker(value: object, out: Writer, tag: str, xmlns: str = "") -> str:
    if value is True:
        return f"<{tag}{xmlns}/>"
    if isinstance(value, str | int):
        return out.wrong_type(value, bool, tag, xmlns)
    out.recheck = True
    return write_any(value, out, tag, xmlns)
