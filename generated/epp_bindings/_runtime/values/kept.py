"""Values that remember how they were spelt, or carry a note, and otherwise act as plain ones."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date, datetime, time, tzinfo
from typing import Any, SupportsIndex, TypeVar, cast

T = TypeVar("T")


class Kept:
    """The mix-in. What arithmetic or `replace` makes from an instance has only these defaults."""

    _text: str | None = None
    _note: Any = None

    def __repr__(self) -> str:
        return repr(plain(self))

    def __reduce_ex__(self, protocol: SupportsIndex) -> tuple[Any, ...]:
        return remember, (plain(self), self._text, self._note)


class _KeptDatetime(Kept, datetime):
    def astimezone(self, tz: tzinfo | None = None) -> Any:
        # The inherited method returns the instance itself, text and all, if the zone is its own.
        return _copy_datetime(datetime, self).astimezone(tz)


def _copy_datetime(cls: type[datetime], value: datetime) -> datetime:
    return cls.combine(value.date(), value.timetz())


def _copy_date(cls: type[date], value: date) -> date:
    return cls(value.year, value.month, value.day)


def _copy_time(cls: type[time], value: time) -> time:
    clock = value.hour, value.minute, value.second, value.microsecond
    return cls(*clock, value.tzinfo, fold=value.fold)


# datetime is a date, so it comes first. The unbound methods bypass a subclass's own conversions.
_COPIERS: dict[type, Callable[[Any, Any], Any]] = {
    str: lambda cls, value: cls(str.__str__(value)),
    int: lambda cls, value: cls(int.__int__(value)),
    datetime: _copy_datetime,
    date: _copy_date,
    time: _copy_time,
    float: lambda cls, value: cls(float.__float__(value)),
    bytes: lambda cls, value: cls(memoryview(value)),
}
_SUBCLASSES: dict[type, type] = {datetime: _KeptDatetime}


def _base_of(value: object) -> type | None:
    if isinstance(value, bool):
        return None
    for base in _COPIERS:
        if isinstance(value, base):
            return base
    if isinstance(value, list):
        return list
    from decimal import Decimal  # For start-up time.

    return Decimal if isinstance(value, Decimal) else None


def _copy(base: type, cls: type, value: object) -> Any:
    copier = _COPIERS.get(base)
    return copier(cls, value) if copier else cls(value)


def remember(value: T, text: str | None, note: object = None) -> T:
    """A copy of `value` with just this text and note."""
    base = _base_of(value)
    if base is None:
        return value
    cls = _SUBCLASSES.get(base) or _SUBCLASSES.setdefault(
        base, type(base.__name__, (Kept, base), {})
    )
    kept: T = _copy(base, cls, value)
    vars(kept).update(_text=text, _note=note)
    return kept


def keep(value: T, *, text: str | None = None, note: object = None) -> T:
    """An equal value that also holds its spelling or a note, besides what it held before.

    Nothing can be attached to a bool, so it comes back as the int that equals it.
    """
    holder: Any = int(value) if isinstance(value, bool) else value
    kept: T = remember(
        holder, spelling(value) if text is None else text, note_of(value) if note is None else note
    )
    return kept


def plain(value: T) -> T:
    """The value without its spelling and note."""
    base = _base_of(value) if isinstance(value, Kept) else None
    bare: Any = value if base is None else _copy(base, base, value)
    return cast(T, bare)


def spelling(value: object) -> str | None:
    """The text that a value was read from, if it remembers that."""
    return value._text if isinstance(value, Kept) else None


def note_of(value: object) -> Any:
    """The note that `keep` attached, or `None`."""
    return value._note if isinstance(value, Kept) else None
