"""Dates, times and the g* types."""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable
from datetime import UTC, date, datetime, time, timedelta, timezone
from functools import cached_property
from typing import Any, NamedTuple

from .failures import Unwritable, wrong_type
from .kept import remember, spelling
from .kind import Kind, Namespaces, Qualify, order
from .space import identity
from .texts import Text
from .timeline import DAY, LARGEST, bounded, day_number, days_in_month
from .utc import format_time, in_utc, utc_time

_YEAR = r"(?P<sign>-?)(?P<year>[1-9][0-9]{4,18}|[0-9]{4})"
_MONTH = r"(?P<month>0[1-9]|1[0-2])"
_DAY = r"(?P<day>[0-9]{2})"
_CLOCK = r"(?P<clock>[0-9]{2}:[0-5][0-9]:[0-5][0-9])(?:\.(?P<fraction>[0-9]++))?"
_ZONE = r"(?P<zone>Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?"

# Stands in where a type has no year. It is a leap year, since --02-29 is valid.
_ANY_YEAR = 1972
_WIDEST_ZONE = timedelta(hours=14)


class Instant(NamedTuple):
    """An exact place in time. Without trailing zeros, fractions sort as their digits do."""

    base: str
    zoned: bool
    seconds: int
    fraction: str


class Fields(NamedTuple):
    year: int
    month: int
    day: int
    seconds: int
    """Since midnight; a whole day for 24:00:00."""
    fraction: str
    offset: int | None
    """Seconds east of UTC."""

    def instant(self, base: str) -> Instant:
        # XSD 1.0 has no year 0.
        days = day_number(self.year, self.month, self.day) + (366 if self.year < 0 else 0)
        seconds = days * DAY + (self.seconds % DAY if base == "time" else self.seconds)
        return Instant(base, self.offset is not None, seconds - (self.offset or 0), self.fraction)

    def nearest(self) -> datetime:
        """The closest that a datetime can come."""
        zone = None if self.offset is None else timezone(timedelta(seconds=self.offset))
        clock = timedelta(0, self.seconds, int(self.fraction[:6].ljust(6, "0")))
        try:
            return datetime(self.year, self.month, self.day, tzinfo=zone) + clock
        except (ValueError, OverflowError):
            return (datetime.min if self.year < 1 else datetime.max).replace(tzinfo=zone)


class Moment(Kind):
    lesser, greater = "earlier than", "later than"
    at_most, at_least = "{} or earlier", "{} or later"

    def __init__(self, base: str, layout: str, expected: str) -> None:
        self.base = base
        self.expected = expected
        self._layout = layout

    @cached_property
    def _match(self) -> Callable[[str], re.Match[str] | None]:
        return re.compile(self._layout + _ZONE).fullmatch

    def fields(self, text: str) -> Fields | None:
        match = self._match(text)
        if match is None:
            return None
        found = match.groupdict("")
        year = bounded(found["year"]) if "year" in found else _ANY_YEAR
        month, day = int(found.get("month", 1)), int(found.get("day", 1))
        seconds = _seconds(found.get("clock", "00:00:00"))
        fraction = found.get("fraction", "").rstrip("0")
        if not (0 < year <= LARGEST and 0 < day <= days_in_month(year, month)):
            return None
        if (seconds, fraction) > (DAY, ""):
            return None
        year = -year if found.get("sign") else year
        return Fields(year, month, day, seconds, fraction, _offset(found["zone"]))

    def read(self, text: str, nsmap: Namespaces) -> Any:
        fields = self.fields(text)
        if fields is None:
            raise self.malformed()
        value = self.convert(fields.nearest())
        exact = 0 < fields.year < 10000 and fields.seconds < DAY and len(fields.fraction) <= 6
        return value if exact and self.has_plain_zone(fields, text) else remember(value, text)

    def convert(self, moment: datetime) -> object:
        return moment

    def has_plain_zone(self, fields: Fields, text: str) -> bool:
        """Whether `write` gives the zone as the text has it."""
        return text[-1] == "Z"

    def means(self, text: str, value: object) -> bool:
        return self.fields(text) is not None and bool(self.read(text, None) == value)

    def compare(self, left: Any, right: Any) -> int | None:
        one, other = self.fields_of(left), self.fields_of(right)
        first, second = one.instant(self.base), other.instant(self.base)
        verdict = order((first.seconds, first.fraction), (second.seconds, second.fraction))
        if first.zoned == second.zoned:
            return verdict
        # XSD leaves a value without a zone open by 14 hours either way. libxml2 takes it for UTC,
        # though equal to no zoned value; we follow it wherever it applies offsets correctly.
        as_utc = self.base in ("dateTime", "date") or not (one.offset or other.offset)
        early, late = (first, second) if verdict < 0 else (second, first)
        margin = 0 if as_utc else _WIDEST_ZONE.seconds
        is_clear = (early.seconds + margin, early.fraction) < (late.seconds, late.fraction)
        return verdict if is_clear else None

    def fields_of(self, value: Any) -> Fields:
        """The fields of a value, with whatever its text says that Python cannot hold."""
        text = value if isinstance(value, str) else spelling(value)
        return (text and self.fields(text)) or _python_fields(value)


class DateTime(Moment):
    def read(self, text: str, nsmap: Namespaces) -> Any:
        return utc_time(text) or super().read(text, nsmap)

    def write(self, value: object, qualify: Qualify) -> str:
        return format_time(in_utc(value))


class Date(Moment):
    def read(self, text: str, nsmap: Namespaces) -> Any:
        if len(text) == 10 and (midnight := utc_time(f"{text}T00:00:00Z")):
            return midnight.date()
        return super().read(text, nsmap)

    def convert(self, moment: datetime) -> date:
        return moment.date()

    def has_plain_zone(self, fields: Fields, text: str) -> bool:
        return fields.offset is None

    def write(self, value: object, qualify: Qualify) -> str:
        if not isinstance(value, date) or isinstance(value, datetime):
            raise wrong_type("a date", value)
        return date.isoformat(value)


class Time(Moment):
    def convert(self, moment: datetime) -> time:
        return moment.timetz()

    def has_plain_zone(self, fields: Fields, text: str) -> bool:
        return fields.offset != 0 or text[-1] == "Z"

    def write(self, value: object, qualify: Qualify) -> str:
        if not isinstance(value, time):
            raise wrong_type("a time", value)
        offset = value.utcoffset()
        if offset is None and value.tzinfo is not None:
            raise Unwritable("a time with a fixed offset or no zone", "a zone that needs a date")
        if offset and (abs(offset) > _WIDEST_ZONE or offset % timedelta(minutes=1)):
            value = datetime.combine(date(_ANY_YEAR, 1, 1), value).astimezone(UTC).timetz()
        text = time.isoformat(value, "microseconds")
        zone = "Z" if text[15:] == "+00:00" else text[15:]
        return text[:15].rstrip("0").rstrip(".") + zone


class Partial(Moment):
    """Python has no type for these, so the value is the text."""

    write = spell = Text().write

    def read(self, text: str, nsmap: Namespaces) -> str:
        if self.fields(text) is None:
            raise self.malformed(text)
        return text

    def with_spelling(self, value: Any, text: str) -> Any:
        return value

    def key(self, value: Any) -> Hashable:
        fields = self.fields(value) if isinstance(value, str) else None
        return fields.instant(self.base) if fields else identity(value)


def _seconds(clock: str) -> int:
    return int(clock[:2]) * 3600 + int(clock[3:5]) * 60 + int(clock[6:] or 0)


def _offset(zone: str) -> int | None:
    if not zone:
        return None
    return 0 if zone == "Z" else _seconds(zone[1:]) * (-1 if zone[0] == "-" else 1)


def _python_fields(value: date | time) -> Fields:
    day = value if isinstance(value, date) else date(_ANY_YEAR, 1, 1)
    clock = value if isinstance(value, datetime | time) else time()
    offset = clock.utcoffset()
    return Fields(
        day.year,
        day.month,
        day.day,
        clock.hour * 3600 + clock.minute * 60 + clock.second,
        f"{clock.microsecond:06}".rstrip("0"),
        None if offset is None else int(offset.total_seconds()),
    )


def instant_of(value: date | time) -> Instant:
    base = (
        "time" if isinstance(value, time) else "dateTime" if isinstance(value, datetime) else "date"
    )
    return KINDS[base].fields_of(value).instant(base)


_DATE = f"{_YEAR}-{_MONTH}-{_DAY}"

KINDS: dict[str, Moment] = {
    kind.base: kind
    for kind in (
        DateTime("dateTime", f"{_DATE}T{_CLOCK}", "a date and time such as 2000-01-31T22:00:00Z"),
        Date("date", _DATE, "a date such as 2000-01-31"),
        Time("time", _CLOCK, "a time such as 22:00:00Z"),
        Partial("gYear", _YEAR, "a year such as 2000"),
        Partial("gYearMonth", f"{_YEAR}-{_MONTH}", "a year and month such as 2000-01"),
        Partial("gMonth", f"--{_MONTH}", "a month such as --01"),
        Partial("gMonthDay", f"--{_MONTH}-{_DAY}", "a month and day such as --01-31"),
        Partial("gDay", f"---{_DAY}", "a day of the month such as ---31"),
    )
}
