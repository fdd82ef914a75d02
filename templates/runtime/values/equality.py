"""Equality as XSD sees it."""

from __future__ import annotations

from collections.abc import Hashable
from datetime import date, datetime, time

_TIME_TYPES = {time: "time", datetime: "dateTime", date: "date"}


def identity(value: object) -> Hashable:
    """A key that is equal for equal values: 1 is `Decimal("1.0")`, but not `True` or `1.0`.

    Durations and the g* types are plain strings here; `Simple.identity` knows them for what
    they are.
    """
    if isinstance(value, str):
        return str.__str__(value)
    if isinstance(value, bool):
        return "boolean", value
    if isinstance(value, float):
        return "float", float(value) if value == value else "NaN"
    if isinstance(value, list | tuple):
        return "list", tuple(map(identity, value))
    if isinstance(value, date | time):
        from .timeline import fields_of  # For start-up time.

        name = next(name for cls, name in _TIME_TYPES.items() if isinstance(value, cls))
        return fields_of(value, name).instant(name)
    if isinstance(value, bytearray | memoryview):
        return bytes(value)
    return value
