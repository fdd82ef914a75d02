"""The facets that limit a value: length, digits, range and enumeration."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import TYPE_CHECKING, Any, TypeAlias

from ..base.codes import OUT_OF_RANGE
from .failures import InvalidValue
from .kind import Kind

if TYPE_CHECKING:
    from .simple import Simple

Check: TypeAlias = Callable[[Any, str], None]
"""Takes a value and its normalised text, and raises `InvalidValue`."""

_CHOICES_SHOWN = 12


def checks_of(simple: Simple[Any]) -> Iterator[Check]:
    kind = simple.kind
    if simple.enumeration:
        yield _enumeration(simple)
    if kind.unit and (simple.min_length or simple.max_length is not None):
        yield _length(kind.unit, simple.min_length or 0, simple.max_length)
    for bound, verdicts, phrase in (
        (simple.min_inclusive, (0, 1), kind.at_least),
        (simple.min_exclusive, (1,), kind.greater + " {}"),
        (simple.max_inclusive, (-1, 0), kind.at_most),
        (simple.max_exclusive, (-1,), kind.lesser + " {}"),
    ):
        if bound is not None:
            yield _range(kind, simple.declared(bound), verdicts, phrase.format(bound.strip()))
    if simple.total_digits is not None or simple.fraction_digits is not None:
        yield _digits(simple.total_digits, simple.fraction_digits)


def _count(number: int, unit: str) -> str:
    return f"{number} {unit}{'' if number == 1 else 's'}"


def _enumeration(simple: Simple[Any]) -> Check:
    key = simple.kind.key
    listed = set()
    for choice in simple.enumeration:
        with suppress(InvalidValue):  # Nothing can match it, as with any ENTITY.
            listed.add(key(simple.declared(choice)))

    def check(value: Any, text: str) -> None:
        if key(value) not in listed:
            choices = [choice or '""' for choice in simple.enumeration]
            shown = ", ".join(choices[:_CHOICES_SHOWN])
            if len(choices) > _CHOICES_SHOWN:
                shown += f" and {len(choices) - _CHOICES_SHOWN} more"
            raise InvalidValue(
                OUT_OF_RANGE, f"one of {shown}" if choices[1:] else shown, value=value
            )

    return check


def _length(unit: str, least: int, most: int | None) -> Check:
    def check(value: Any, text: str) -> None:
        size = len(value)
        if size < least:
            word, limit = "at least", least
        elif most is not None and size > most:
            word, limit = "at most", most
        else:
            return
        expected = f"{'exactly' if least == most else word} {_count(limit, unit)}"
        raise InvalidValue(OUT_OF_RANGE, expected, _count(size, unit), value)

    return check


def _range(kind: Kind, bound: Any, verdicts: tuple[int, ...], expected: str) -> Check:
    def check(value: Any, text: str) -> None:
        if kind.compare(value, bound) not in verdicts:
            raise InvalidValue(OUT_OF_RANGE, expected, value=value)

    return check


def _digits(most_in_all: int | None, most_places: int | None) -> Check:
    def check(value: Any, text: str) -> None:
        whole, _, fraction = text.lstrip("+-0").partition(".")
        places = len(fraction.rstrip("0"))
        for size, most, unit in (
            (places, most_places, "decimal place"),
            (len(whole) + places, most_in_all, "digit"),
        ):
            if most is not None and size > most:
                expected = f"at most {_count(most, unit)}"
                raise InvalidValue(OUT_OF_RANGE, expected, _count(size, unit), value)

    return check
