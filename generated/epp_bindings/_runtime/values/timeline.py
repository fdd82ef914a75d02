"""Exact places in time for any year, where `datetime` stops at 1 and 9999."""

from __future__ import annotations

import re
from datetime import date, datetime, time, timedelta, timezone
from typing import Any, NamedTuple, cast

from .kept import spelling

DAY = 86400

LARGEST = 2**63 - 1
"""libxml2's limit on a year and on the parts of a duration. XSD lets a processor set one."""

_DAYS_BEFORE = (0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365)

_YEAR = r"(?P<sign>-?)(?P<year>[1-9][0-9]{4,18}|[0-9]{4})"
_MONTH = r"(?P<month>0[1-9]|1[0-2])"
_DAY = r"(?P<day>[0-9]{2})"
_CLOCK = r"(?P<clock>[0-9]{2}:[0-5][0-9]:[0-5][0-9])(?:\.(?P<fraction>[0-9]++))?"
_ZONE = r"(?P<zone>Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?"
_LAYOUTS = {
    "dateTime": f"{_YEAR}-{_MONTH}-{_DAY}T{_CLOCK}",
    "date": f"{_YEAR}-{_MONTH}-{_DAY}",
    "time": _CLOCK,
    "gYear": _YEAR,
    "gYearMonth": f"{_YEAR}-{_MONTH}",
    "gMonth": f"--{_MONTH}",
    "gMonthDay": f"--{_MONTH}-{_DAY}",
    "gDay": f"---{_DAY}",
}
# Stands in where a type has no year. It is a leap year, since --02-29 is valid.
ANY_YEAR = 1972


def bounded(digits: str) -> int:
    """The number; or just above `LARGEST` if it is far larger, which saves converting it."""
    digits = digits.lstrip("0")
    return int(digits or "0") if len(digits) <= 19 else LARGEST + 1


def _is_leap(year: int) -> bool:
    return year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)


def days_in_month(year: int, month: int) -> int:
    return _DAYS_BEFORE[month] - _DAYS_BEFORE[month - 1] + (month == 2 and _is_leap(year))


def day_number(year: int, month: int, day: int) -> int:
    """Counts as `date.toordinal` does, and on backwards through a year 0."""
    past = year - 1
    leap_days = past // 4 - past // 100 + past // 400 + (month > 2 and _is_leap(year))
    return past * 365 + leap_days + _DAYS_BEFORE[month - 1] + day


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


def fields_in(text: str, base: str) -> Fields | None:
    if (match := re.fullmatch(_LAYOUTS[base] + _ZONE, text)) is None:
        return None
    found = match.groupdict("")
    year = bounded(found["year"]) if "year" in found else ANY_YEAR
    month, day = int(found.get("month", 1)), int(found.get("day", 1))
    seconds = _seconds(found.get("clock", "00:00:00"))
    fraction = found.get("fraction", "").rstrip("0")
    if not (0 < year <= LARGEST and 0 < day <= days_in_month(year, month)):
        return None
    if (seconds, fraction) > (DAY, ""):
        return None
    year = -year if found.get("sign") else year
    return Fields(year, month, day, seconds, fraction, _offset(found["zone"]))


def fields_of(value: Any, base: str) -> Fields:
    """The fields of a value, with whatever its text says that Python cannot hold."""
    text = value if isinstance(value, str) else spelling(value)
    return (text and fields_in(text, base)) or _python_fields(cast("date | time", value))


def _seconds(clock: str) -> int:
    return int(clock[:2]) * 3600 + int(clock[3:5]) * 60 + int(clock[6:] or 0)


def _offset(zone: str) -> int | None:
    if not zone:
        return None
    return 0 if zone == "Z" else _seconds(zone[1:]) * (-1 if zone[0] == "-" else 1)


def _python_fields(value: date | time) -> Fields:
    day = value if isinstance(value, date) else date(ANY_YEAR, 1, 1)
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
