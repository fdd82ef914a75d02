"""Checks that suit any schema."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import datetime

from ...base.binding import Binding
from ...values import identity, spelling
from ._inspection import first_non_ascii, is_given, plain, quoted, values_in


def any_given(*values: object) -> str | None:
    """At least one of the values is there, and is not an element with nothing in it."""
    for value in values:
        if is_given(value):
            return None
    return "nothing is given"


def any_given_or_extended(*values: object, frame: object) -> str | None:
    """The same, unless the command has an extension. An element on its own may yet get one."""
    if any_given(*values) and not getattr(frame, "extension", True):
        return "nothing is given, and the command has no extension"
    return None


def not_empty(value: object) -> str | None:
    """Text or a list has a length, and an element has text or a child."""
    text = getattr(value, "value", value)
    if type(text) is str and text:
        return None
    is_filled = len(text) > 0 if isinstance(text, (str, bytes)) else is_given(value)
    return None if is_filled else "it is empty"


def unique(values: Iterable[object]) -> str | None:
    """No two of the values are equal."""
    seen = set()
    for value in values:
        key = value if type(value) is str else _key(value)
        if key in seen:
            return f"{quoted(value)} is given twice"
        seen.add(key)
    return None


def _key(value: object) -> object:
    if isinstance(value, Binding):
        return type(value), _key(values_in(value))
    if isinstance(value, list | tuple):
        return tuple(map(_key, value))
    if isinstance(value, dict):
        return frozenset(value.items())
    return plain(value) if isinstance(value, str) else identity(value)


def ascii_if_int(form: str, *values: object) -> str | None:
    """If the form of postal information is `int`, all text in the values is ASCII."""
    if form == "int" and (text := first_non_ascii(values)):
        return f"{quoted(text)} is not ASCII"
    return None


def utc(value: datetime) -> str | None:
    """A time ends in `Z`. One that was built in Python is always written so."""
    text = spelling(value)
    return None if text is None or text.endswith("Z") else f"{quoted(text)} does not end in Z"
