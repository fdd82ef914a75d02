"""What the state rules share. A caller's own mistake is a `TypeError`, and never a result code."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping
from typing import Any

from lxml import etree

from .._index import NAMESPACES
from .bindings import Element, RawElement
from .frames import Frame
from .writing import checked


def elements_in(given: object, *classes: type[Element]) -> list[Any]:
    """The element that is given, or a command's elements of these classes, once checked."""
    if isinstance(given, classes):
        return [checked(given)]
    if isinstance(given, Frame) and hasattr(given, "verb"):
        return [checked(element) for cls in classes for element in given.get_all(cls)]
    if given is None:
        return []
    raise _misfit(given, f"{', '.join(map(_name_of, classes))} or a command")


def body_of(given: object, cls: type[Element]) -> Any:
    """The object's element, which is given by itself or in its command, once checked."""
    body = getattr(given, "body", given)
    if not isinstance(body, cls):
        raise _misfit(body, f"{_name_of(cls)} or its command")
    return checked(body)


def require(value: object, cls: type, meaning: str) -> None:
    if not isinstance(value, cls):
        raise _misfit(value, meaning)


def copy_of(current: Mapping[str, str]) -> dict[str, str]:
    require(current, Mapping, "a dict")
    return dict(current)


def require_ids(ids: Container[str] | None) -> None:
    """`in` would find part of a str, and would use up an iterator."""
    if ids is not None and (isinstance(ids, str | Iterator) or not isinstance(ids, Container)):
        raise _misfit(ids, "a collection of ids, such as a set")


def echo(namespace: str, name: str, text: str = "", **attributes: str | None) -> RawElement | None:
    """A part of a command, for `EppError.element`; `None` if no frame could have held it."""
    nsmap = {NAMESPACES[namespace].prefix or None: namespace}
    try:
        node = etree.Element(f"{{{namespace}}}{name}", nsmap=nsmap)
        node.attrib.update({key: value for key, value in attributes.items() if value is not None})
        node.text = text or None
    except (TypeError, ValueError):
        return None
    return RawElement(etree.tostring(node, encoding="unicode"))


def _misfit(value: object, expected: str) -> TypeError:
    found = "None" if value is None else _name_of(type(value))
    return TypeError(f"got {found}; expected {expected}")


def _name_of(cls: type) -> str:
    module = cls.__module__.rpartition(".")[2]
    return f"{module}.{cls.__name__}" if issubclass(cls, Element) else cls.__name__
