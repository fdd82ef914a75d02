"""Prose rules: what the specifications require beyond their schemas."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, TypeAlias

Place: TypeAlias = tuple[str | int, ...]
"""The way down from a type's element: tags, each with its rank if it repeats, then any `@name`."""

SECRET_FAULT = "a secret value is at fault"
"""Stands for what a check says about a secret, which may quote it."""


class Rule(NamedTuple):
    id: str
    code: int
    source: str
    says: str


class RuleViolation(NamedTuple):
    """A rule that a binding breaks. It becomes a `Problem` once its element is known."""

    rule: Rule
    found: str
    place: Place = ()


Check: TypeAlias = Callable[[Any, Any], Iterator[RuleViolation]]
"""A type's rules. It takes the binding and the frame that it is in."""


def pick(value: Any, *names: str) -> list[Any]:
    """Every value at the end of a path of fields, through lists and past what is absent."""
    found = value if isinstance(value, list) else [value]
    for name in names:
        values = (getattr(each, name, None) for each in found)
        found = [
            item
            for each in values
            for item in (each if isinstance(each, list | tuple) else [each])
            if item is not None
        ]
    return found
