"""What the checks share: looking into any binding, and quoting what they find."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import MISSING, fields

from ...base.binding import Binding
from ...schema.locator import shorten

_shapes: dict[type, tuple[bool, tuple[str, ...]]] = {}


def quoted(value: object) -> str:
    return repr(shorten(plain(value)))


def plain(value: object) -> str:
    """`str` would give an enum's name, where the frame has its text."""
    return str.__str__(value) if isinstance(value, str) else str(value)


def is_given(value: object) -> bool:
    """Empty text counts, since it clears a value. An element with nothing in it does not."""
    if isinstance(value, Binding):
        return _shape(value)[0] or any(map(is_given, values_in(value)))
    if isinstance(value, list | tuple | dict):
        return bool(value)
    return value is not None and value is not False


def first_non_ascii(values: Iterable[object]) -> str | None:
    """The first text in the values, at any depth, that is not ASCII."""
    for value in values:
        if isinstance(value, str):
            if not value.isascii():
                return value
        elif value is not None:
            inner = values_in(value) if isinstance(value, Binding) else value
            if isinstance(inner, list | tuple) and (text := first_non_ascii(inner)):
                return text
    return None


def values_in(binding: Binding) -> list[object]:
    return [getattr(binding, name) for name in _shape(binding)[1]]


def _shape(binding: Binding) -> tuple[bool, tuple[str, ...]]:
    """Whether the class has a required field, and the names of its fields."""
    if (shape := _shapes.get(type(binding))) is None:
        declared = fields(binding)
        required = any(each.default is each.default_factory is MISSING for each in declared)
        shape = _shapes[type(binding)] = required, tuple(each.name for each in declared)
    return shape
