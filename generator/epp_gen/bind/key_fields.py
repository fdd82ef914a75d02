"""Finds the type of an identity constraint's field, since keys compare as values and not as text."""

import re
from collections.abc import Iterator

from epp_gen.model import (
    XS,
    Attribute,
    ComplexType,
    Element,
    Key,
    Model,
    SimpleType,
    namespace_of,
    qualified,
)

# For a field in wildcard content, or one that only a derived type has.
_TEXT = SimpleType(XS + "token", "token")


def key_field(model: Model, scope: Element, key: Key, xpath: str) -> tuple[SimpleType, str | None]:
    """The type and the default of the first declaration that the field can reach."""
    for selected in _follow(model, scope, key.selector, key):
        for found in _follow(model, selected, xpath, key) if isinstance(selected, Element) else ():
            declared = found.type if isinstance(found, Attribute) else model.types[found.type]
            simple = declared if isinstance(declared, SimpleType) else declared.text
            if simple:
                return simple, found.default if found.fixed is None else found.fixed
    return _TEXT, None


def _follow(model: Model, start: Element, xpath: str, key: Key) -> Iterator[Element | Attribute]:
    for path in re.sub(r"\s|child::", "", xpath).replace("attribute::", "@").split("|"):
        reached: list[Element | Attribute] = [start]
        if path.startswith(".//"):
            for each in reached:
                reached += [child for child in _children(model, each) if child not in reached]
        for step in path.removeprefix(".//").split("/"):
            if step != ".":
                look = _attributes if step.startswith("@") else _children
                candidates = (found for each in reached for found in look(model, each))
                reached = [found for found in candidates if _is_named(found, step, key)]
        yield from reached


def _content(model: Model, parent: Element | Attribute) -> ComplexType:
    declared = model.types[parent.type] if isinstance(parent, Element) else None
    return declared if isinstance(declared, ComplexType) else ComplexType("")


def _children(model: Model, parent: Element | Attribute) -> list[Element | Attribute]:
    return [leaf for leaf in _content(model, parent).leaves() if isinstance(leaf, Element)]


def _attributes(model: Model, parent: Element | Attribute) -> list[Element | Attribute]:
    return list(_content(model, parent).attributes)


def _is_named(found: Element | Attribute, step: str, key: Key) -> bool:
    prefix, _, local = step.lstrip("@").rpartition(":")
    namespace = dict(key.prefixes).get(prefix, "")
    if local == "*":
        return not prefix or namespace_of(found.name) == namespace
    return found.name == qualified(namespace, local)
