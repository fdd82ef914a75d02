"""`xsi:type`: elements whose content is of a type derived from the declared one."""

from __future__ import annotations

from typing import Any, TypeVar

from .._index import NAMESPACES
from . import errors
from .bindings import AnyContent, Binding
from .declarations import Declaration, SchemaType
from .locator import name_of, shorten
from .names import SPACE, XS, XSI_TYPE, split
from .reader import Node, Reader
from .registry import find_type, prefixed, type_of
from .values import BadValue, Simple, keep
from .writer import Writer

T = TypeVar("T")

_QNAME: Simple[str] = Simple("QName")


def actual_type(
    node: Node, cx: Reader, declared: str, block: tuple[str, ...] = ()
) -> SchemaType | None:
    """The type that the element's `xsi:type` names, or `None` after reporting why it cannot be."""
    if node is cx.vetted:
        return None
    text = node.get(XSI_TYPE, "")
    try:
        actual = find_type(_QNAME.parse(text, node.nsmap))
    except BadValue:
        actual = None
    base = find_type(declared) if declared else None
    if actual and base and _derives(actual, base, block + base.block):
        return actual
    found = repr(shorten(text.strip(SPACE)))
    expected = f"{prefixed(declared).replace(XS, 'xs:')} or a type allowed in its place"
    if not declared or "#" in declared.rpartition("}")[2]:
        expected = "no xsi:type"
    cause = f"<{name_of(node)}> has the xsi:type {found}"
    cx.add(errors.BAD_STRUCTURE, node, cause, found, expected, attribute=XSI_TYPE)
    return None


def _derives(actual: SchemaType, base: SchemaType, blocked: tuple[str, ...]) -> bool:
    step: SchemaType | None = actual
    while step and step.name != base.name:
        if ("extension" if step.extends else "restriction") in blocked:
            return False
        if step.name == XS + "anyType":
            step = None
        else:
            top = XS + ("anyType" if step.reader else "anySimpleType")
            step = find_type(step.extends or step.restricts or top)
    if step or base.reader or not base.text:
        return step is not None
    members = (find_type(member.name) for member in base.text.members if member.name)
    return any(member and _derives(actual, member, blocked) for member in members)


def read_retyped_leaf(node: Node, cx: Reader, simple: Simple[T]) -> T:
    """The value keeps its declared Python type. Any attributes ride along with it, as a note."""
    actual = actual_type(node, cx, simple.name)
    before = len(cx.problems)
    if actual and actual.reader:
        whole = actual.read(node, cx)
        value: T = whole.value if cx.problems[before:] else keep(whole.value, note=whole)
        return value
    for name in node.attrib:
        if name != XSI_TYPE:
            cx.other_attribute(node, name, simple.name)
    return cx.content(node, actual.text if actual and actual.text else simple)


def read_simple_as_untyped(
    node: Node, cx: Reader, actual: SchemaType, cls: type[Binding] | None
) -> Any:
    actual.read(node, cx)
    make: Any = cls or AnyContent
    return make(content=[node.text] if node.text else [], any_attributes={XSI_TYPE: actual.name})


def is_retyped(value: object, declaration: Declaration) -> bool:
    if not isinstance(value, Binding) or type(value) is declaration.cls:
        return False
    actual = type_of(type(value))
    declared = declaration.schema_type
    return actual is not None and actual is not declared and _derives(actual, declared, ())


def write_retyped(value: Binding, out: Writer, tag: str, xmlns: str) -> str:
    actual = type_of(type(value))
    assert actual
    out.recheck = True
    home = split(actual.name)[0]
    prefix = NAMESPACES[home].prefix
    binding = f" xmlns:{prefix}=" if prefix else " xmlns="
    if binding not in xmlns:
        xmlns += f'{binding}"{out.escape(home, in_attribute=True)}"'
    xsi_type = f' {out.qualify(XSI_TYPE)}="{prefixed(actual.name)}"'
    return actual.write(value, out, tag, xmlns + xsi_type)
