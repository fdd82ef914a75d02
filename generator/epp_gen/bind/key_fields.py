"""Finds the types of an identity constraint's field, since keys compare as values and not as text."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from epp_gen.model import (
    Attribute,
    ComplexType,
    Element,
    Key,
    Model,
    SimpleType,
    namespace_of,
    qualified,
)


class KeyValue(NamedTuple):
    """An element that a field can reach, or an attribute of one."""

    tag: str
    attribute: str | None
    simple: SimpleType
    default: str | None


def key_values(model: Model, scope: Element, key: Key, xpath: str) -> list[KeyValue]:
    values = []
    for selected, _ in _follow(model, scope, key.selector, key):
        for element, attribute in _follow(model, selected, xpath, key):
            found = attribute or element
            declared = attribute.type if attribute else model.types[element.type]
            if simple := declared if isinstance(declared, SimpleType) else declared.text:
                default = found.default if found.fixed is None else found.fixed
                name = attribute.name if attribute else None
                values.append(KeyValue(element.name, name, simple, default))
    return list(dict.fromkeys(values))


def _follow(
    model: Model, start: Element, xpath: str, key: Key
) -> Iterator[tuple[Element, Attribute | None]]:
    for path in re.sub(r"\s|child::", "", xpath).replace("attribute::", "@").split("|"):
        way, _, last = path.partition("@")
        reached = [start]
        if way.startswith(".//"):
            for each in reached:
                reached += [child for child in _children(model, each) if child not in reached]
        for step in way.split("/"):
            if step not in ("", "."):
                children = (child for each in reached for child in _children(model, each))
                reached = [child for child in children if _is_named(child, step, key)]
        for each in reached:
            if last:
                attributes = _content(model, each).attributes
                yield from ((each, one) for one in attributes if _is_named(one, last, key))
            else:
                yield each, None


def _content(model: Model, parent: Element) -> ComplexType:
    declared = model.types[parent.type]
    return declared if isinstance(declared, ComplexType) else ComplexType("")


def _children(model: Model, parent: Element) -> list[Element]:
    """With the members of their substitution groups."""
    children = [leaf for leaf in _content(model, parent).leaves() if isinstance(leaf, Element)]
    for head in children:
        if head.is_global:
            children += [each for each in model.elements.values() if each.head == head.name]
    return children


def _is_named(found: Element | Attribute, step: str, key: Key) -> bool:
    prefix, _, local = step.rpartition(":")
    namespace = dict(key.prefixes).get(prefix, "")
    if local == "*":
        return not prefix or namespace_of(found.name) == namespace
    return found.name == qualified(namespace, local)
