"""`xsi:type`: elements whose content is of a type derived from the declared one."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, TypeVar, cast

from .._index import NAMESPACES
from . import errors
from .bindings import AnyContent, Binding
from .declarations import Declaration, SchemaType
from .locator import name_of, shorten
from .names import SPACE, XS, XSI_TYPE, split
from .reader import Node, Reader
from .registry import find_type, prefixed, type_of
from .untyped import write_untyped
from .values import QNAME, BadValue, Simple, keep, note_of
from .writer import Writer, element

T = TypeVar("T")


def actual_type(
    node: Node, cx: Reader, declared: str, block: tuple[str, ...] = ()
) -> SchemaType | None:
    """The type that the element's `xsi:type` names, or `None` after reporting why it cannot be."""
    if node is cx.vetted:
        return None
    text = node.get(XSI_TYPE, "")
    try:
        actual = find_type(QNAME.parse(text, node.nsmap))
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
    """The value keeps its declared Python type. The whole element rides along, as a note."""
    actual = actual_type(node, cx, simple.name)
    if actual is None or actual.name == simple.name:
        _check_other_attributes(node, cx, simple.name)
        return cx.content(node, simple)
    before = len(cx.problems)
    whole = actual.read(node, cx) if actual.reader else read_simple_as_untyped(node, cx, actual)
    if cx.problems[before:]:
        return _salvage(node, cx, simple)
    if actual.text and actual.text.needs_namespaces and not simple.needs_namespaces:
        return keep(cast(T, cx.portable(node.text or "", actual.text, node, None)), note=whole)
    return keep(cx.content(node, simple), note=whole)


def _check_other_attributes(node: Node, cx: Reader, type_name: str) -> None:
    """For an element of a simple type, whose `xsi:type` has been dealt with."""
    for name in node.attrib:
        if name != XSI_TYPE:
            cx.other_attribute(node, name, type_name)


def _salvage(node: Node, cx: Reader, simple: Simple[T]) -> T:
    try:
        return simple.parse(node.text or "", node.nsmap)
    except BadValue as error:
        cx.broken |= error.value is None
        return cast(T, error.value)


def write_retyped_leaf(value: Any, simple: Simple[Any], out: Writer, tag: str, xmlns: str) -> str:
    whole = note_of(value)
    is_text = isinstance(whole, AnyContent)
    actual = find_type(whole.any_attributes[XSI_TYPE]) if is_text else type_of(type(whole))
    declared = find_type(simple.name) if simple.name else None
    bare = bool(value) if simple.base == "boolean" and value in (0, 1) else value
    if not (actual and declared and _derives(actual, declared, ())):  # It came from elsewhere.
        return element(tag, xmlns, out.text(bare, simple))
    if isinstance(value, list):  # It may have changed since it was read.
        change: Any = {"content": [simple.format(bare, str)]} if is_text else {"value": list(value)}
        whole = replace(whole, **change)
    return (
        write_untyped(whole, out, tag, xmlns) if is_text else write_retyped(whole, out, tag, xmlns)
    )


def read_simple_as_untyped(
    node: Node, cx: Reader, actual: SchemaType, cls: type[Binding] | None = None
) -> Any:
    assert actual.text
    _check_other_attributes(node, cx, actual.name)
    if len(node):
        cx.stray_children(node, "text only")
    text = cx.portable(node.text or "", actual.text, node, None)
    make: Any = cls or AnyContent
    return make(content=[text] if text else [], any_attributes={XSI_TYPE: actual.name})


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
