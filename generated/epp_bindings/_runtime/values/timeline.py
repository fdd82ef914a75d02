"""Calendar arithmetic for any year, where `datetime` stops at 1 and 9999."""

from __future__ import annotations

DAY = 86400

LARGEST = 2**63 - 1
"""libxml2's limit on a year and on the parts of a duration. XSD lets a processor set one."""

_DAYS_BEFORE = (0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365)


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
