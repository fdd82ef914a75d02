"""The forms of dateTime and date that EPP uses, read and written quickly."""

from __future__ import annotations

from datetime import UTC, date, datetime, timedelta, tzinfo

from .failures import UnwritableValue, wrong_type
from .kept import spelling

_from_iso = datetime.fromisoformat
_PAIRS = [f"{number:02}" for number in range(60)]


def utc_time(text: str) -> datetime | None:
    """Reads `YYYY-MM-DDThh:mm:ss[.ffffff]Z`. Any other text, valid or not, gives `None`."""
    # With the separators pinned, fromisoformat takes only digits between them.
    separators = text[4:20:3]
    if separators == "--T::Z":
        if len(text) != 20:
            return None
    elif separators != "--T::." or len(text) > 27 or text[-1] != "Z" or not text[20:-1].isdigit():
        return None
    try:
        value = _from_iso(text)
    except ValueError:
        return None
    # It also stops at a NUL, and from Python 3.14 reads hour 24.
    return value if (value.hour or text[11] == "0") and "\0" not in text else None


def plain_date(text: str) -> date | None:
    """Reads `YYYY-MM-DD`. Any other text, valid or not, gives `None`."""
    try:
        return date.fromisoformat(text) if len(text) == 10 and text[4::3] == "--" else None
    except ValueError:
        return None


def format_time(value: datetime) -> str:
    """Writes an aware datetime as UTC with `Z`, unless it remembers another spelling."""
    if type(value) is not datetime or value.tzinfo is not UTC:
        if isinstance(value, datetime) and (text := spelling(value)):
            return text
        value = in_utc(value)
    # Several times as quick as isoformat.
    year = value.year
    fraction = f".{value.microsecond:06}".rstrip("0") if value.microsecond else ""
    return (
        f"{year if year > 999 else f'{year:04}'}-{_PAIRS[value.month]}-{_PAIRS[value.day]}"
        f"T{_PAIRS[value.hour]}:{_PAIRS[value.minute]}:{_PAIRS[value.second]}{fraction}Z"
    )


def in_utc(value: object) -> datetime:
    """The same moment as a plain datetime in UTC."""
    if not isinstance(value, datetime):
        raise wrong_type("a datetime", value)
    if value.utcoffset() is None:
        raise UnwritableValue("a datetime with a time zone", "a naive datetime")
    try:
        return datetime.combine(value.date(), value.timetz()).astimezone(UTC)
    except OverflowError:
        raise UnwritableValue(
            "a datetime within the years 1 to 9999 in UTC", "one out of range"
        ) from None


def localize(naive: datetime, zone: tzinfo) -> datetime | None:
    """The moment with this local time; `None` if a change of the clocks skips or repeats it."""
    # Not `replace(tzinfo=zone)`, which gives a wrong offset with pytz.
    as_utc = datetime.combine(naive.date(), naive.time(), UTC)
    try:
        offsets = {(as_utc + timedelta(days)).astimezone(zone).utcoffset() for days in (-1, 1)}
        moments = [(as_utc - (offset or timedelta())).astimezone(zone) for offset in offsets]
    except OverflowError:
        return None
    fitting = [moment for moment in moments if moment.replace(tzinfo=None) == naive]
    return fitting[0] if len(fitting) == 1 else None
