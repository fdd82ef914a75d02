"""Turns the plain values that builders take into lists of bindings."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar

from ..base import codes
from ..base.errors import InvalidFrame, Problem

T = TypeVar("T")


def as_list(
    items: object,
    convert: Callable[[Any], T] | None = None,
    *,
    pair: Callable[[Any, Any], T] | None = None,
) -> list[T]:
    """A new list. A str, or any other single value, is one item and is never taken apart."""
    if type(items) is list or type(items) is tuple:
        found = list(items)
    elif items is None:
        found = []
    elif type(items) is dict or isinstance(items, Mapping):
        if pair is None:
            message = "a dict was given where a list is expected, and its values would be lost"
            raise InvalidFrame([Problem(codes.MALFORMED, message, found="dict", expected="a list")])
        return [pair(key, value) for key, value in items.items()]
    elif isinstance(items, Iterable) and not isinstance(items, str | bytes | bytearray):
        found = list(items)
    else:
        found = [items]
    return [convert(item) for item in found] if convert else found
