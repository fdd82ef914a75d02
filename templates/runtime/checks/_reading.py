"""What the checks share: looking into any binding, and quoting what they find."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import MISSING, fields

from ..bindings import Binding
from ..locator import shorten

_shapes: dict[type, tuple[bool, tuple[str, ...]]] = {}


def quoted(value: object) -> str:
    return repr(shorten(str(value)))


def is_given(value: object) -> bool:
    """Empty text counts, since it clears a value. An element with nothing in it does not."""
    if isinstance(value, Binding):
        return _shape(value)[0] or any(map(is_given, values_in(value)))
    if isinstance(value, list | tuple | dict):
        return bool(value)
    return value is not None and value is not False


def texts_in(value: object) -> Iterator[str]:
    """Every text in a value, at any depth."""
    if isinstance(value, str):
        yield value
    elif isinstance(value, list | tuple):
        for item in value:
            yield from texts_in(item)
    elif isinstance(value, Binding):
        yield from texts_in(values_in(value))


def values_in(binding: Binding) -> list[object]:
    return [getattr(binding, name) for name in _shape(binding)[1]]


def _shape(binding: Binding) -> tuple[bool, tuple[str, ...]]:
    """Whether the class has a required field, and the names of its fields."""
    if (shape := _shapes.get(type(binding))) is None:
        declared = fields(binding)
        required = any(each.default is each.default_factory is MISSING for each in declared)
        shape = _shapes[type(binding)] = required, tuple(each.name for each in declared)
    return shape
