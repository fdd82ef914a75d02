"""What the state rules share. A caller's own mistake is a `TypeError`, and never a result code."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Mapping
from typing import Any

from lxml import etree

from ..._index import NAMESPACES, RuleId
from ..base.binding import class_name
from ..schema.bindings import Element, RawElement
from .frames import BaseCommand, Frame
from .validation import checked


def elements_in(
    given: object, *classes: type[Element], skip_rules: Iterable[RuleId] = ()
) -> list[Any]:
    """The element that is given, or a command's elements of these classes, once checked."""
    if isinstance(given, classes):
        return [checked(given, skip_rules)]
    if isinstance(given, BaseCommand):
        return [checked(element, skip_rules) for cls in classes for element in given.get_all(cls)]
    if given is None:
        return []
    raise _wrong_type(given, f"{', '.join(map(class_name, classes))} or a command")


def body_of(given: object, cls: type[Element], skip_rules: Iterable[RuleId] = ()) -> Any:
    """The object's element, which is given by itself or in its command, once checked."""
    body = getattr(given, "body", given)
    if not isinstance(body, cls):
        raise _wrong_type(body, f"{class_name(cls)} or its command")
    return checked(body, skip_rules)


def require(value: object, cls: type, meaning: str) -> None:
    if not isinstance(value, cls):
        raise _wrong_type(value, meaning)


def copy_of(current: Mapping[str, str]) -> dict[str, str]:
    require(current, Mapping, "a dict")
    return dict(current)


def require_ids(ids: Container[str] | None) -> None:
    """`in` would find part of a str, and would use up an iterator."""
    if ids is not None and (isinstance(ids, str | Iterator) or not isinstance(ids, Container)):
        raise _wrong_type(ids, "a collection of ids, such as a set")


def offending_element(
    namespace: str, name: str, text: str = "", **attributes: str | None
) -> RawElement | None:
    """A part of a command, for `EppError.element`; `None` if no frame could have held it."""
    nsmap = {NAMESPACES[namespace].prefix or None: namespace}
    try:
        node = etree.Element(f"{{{namespace}}}{name}", nsmap=nsmap)
        node.attrib.update({key: value for key, value in attributes.items() if value is not None})
        node.text = text or None
    except (TypeError, ValueError):
        return None
    return RawElement(etree.tostring(node, encoding="unicode"))


def _wrong_type(value: object, expected: str) -> TypeError:
    found = type(value).__name__ if isinstance(value, Frame) else class_name(type(value))
    return TypeError(f"got {None if value is None else found}; expected {expected}")
