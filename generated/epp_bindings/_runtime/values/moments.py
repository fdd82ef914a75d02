"""Dates, times and the g* types."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator
from datetime import UTC, date, datetime, time, timedelta
from typing import Any

from .equality import identity
from .failures import UnwritableValue, wrong_type
from .kept import remember
from .kind import Kind, Namespaces, Qualify, order
from .texts import Text
from .timeline import ANY_YEAR, DAY, Fields, fields_in, fields_of
from .utc import format_time, in_utc, plain_date, utc_time

_WIDEST_ZONE = timedelta(hours=14)


_OTHER_SPELLING = re.compile(
    r"(?:(?P<year>\d{4})(?P<dash>-?)(?P<month>\d\d)(?P=dash)(?P<day>\d\d)[T ])?"
    r"(?P<hour>\d\d)(?P<colon>:?)(?P<minute>\d\d)(?:(?P=colon)(?P<second>\d\d)(?P<fraction>[.,]\d++)?)?"
    r" ?(?P<zone>Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?",
    re.ASCII | re.IGNORECASE,
).fullmatch
_MOST_PLACES = 12


def _respelt(text: str) -> str:
    """XSD's spelling of a time that ISO 8601 or SQL spells otherwise; empty for any other text."""
    if not (match := _OTHER_SPELLING(text)):
        return ""
    part = match.groupdict("")
    # Without these, the text may have been cut short, or may be no time at all.
    if not ((part["second"] or part["zone"]) and (part["year"] or part["colon"])):
        return ""
    zone = part["zone"].replace(":", "")
    zone = "Z" if zone.isalpha() else zone and f"{zone[:3]}:{zone[3:] or '00'}"
    day = part["year"] and "{year}-{month}-{day}T".format_map(part)
    seconds = (part["second"] or "00") + part["fraction"].replace(",", ".")
    return f"{day}{part['hour']}:{part['minute']}:{seconds}{zone}"


def _with_other_places(text: str) -> Iterator[str]:
    """A time as we write it, with each length of fraction and each spelling of UTC."""
    clock, digits, zone = re.split(r"(?<=:\d\d:\d\d)\.?(\d*)", text, maxsplit=1)
    for places in range(len(digits), _MOST_PLACES + 1):
        for spelt in ("Z", "+00:00") if zone == "Z" else (zone,):
            yield clock + f".{digits:0<{places}}" * bool(places) + spelt


class Moment(Kind):
    lesser, greater = "earlier than", "later than"
    at_most, at_least = "{} or earlier", "{} or later"

    def __init__(self, base: str, expected: str) -> None:
        self.base = base
        self.expected = expected

    def read(self, text: str, nsmap: Namespaces) -> Any:
        fields = fields_in(text, self.base)
        if fields is None:
            standard = _respelt(text)
            is_clear = fields_in(standard, self.base) is not None
            raise self.malformed(self.read(standard, nsmap) if is_clear else None)
        value = self.convert(fields.nearest())
        exact = 0 < fields.year < 10000 and fields.seconds < DAY and len(fields.fraction) <= 6
        return value if exact and self.has_plain_zone(fields, text) else remember(value, text)

    def convert(self, moment: datetime) -> object:
        return moment

    def has_plain_zone(self, fields: Fields, text: str) -> bool:
        """Whether `write` gives the zone as the text has it."""
        return text[-1] == "Z"

    def means(self, text: str, value: object) -> bool:
        return fields_in(text, self.base) is not None and bool(self.read(text, None) == value)

    def compare(self, left: Any, right: Any) -> int | None:
        one, other = fields_of(left, self.base), fields_of(right, self.base)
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


class DateTime(Moment):
    def read(self, text: str, nsmap: Namespaces) -> Any:
        return utc_time(text) or super().read(text, nsmap)

    def write(self, value: object, qualify: Qualify) -> str:
        return format_time(in_utc(value))

    def other_spellings(self, value: datetime) -> Iterator[str]:
        if value.utcoffset() is not None:
            yield from _with_other_places(self.write(value, None))
            yield from _with_other_places(value.isoformat())


class Date(Moment):
    def read(self, text: str, nsmap: Namespaces) -> Any:
        return plain_date(text) or super().read(text, nsmap)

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
            raise UnwritableValue(
                "a time with a fixed offset or no zone", "a zone that needs a date"
            )
        if offset and (abs(offset) > _WIDEST_ZONE or offset % timedelta(minutes=1)):
            value = datetime.combine(date(ANY_YEAR, 1, 1), value).astimezone(UTC).timetz()
        text = time.isoformat(value, "microseconds")
        zone = "Z" if text[15:] == "+00:00" else text[15:]
        return text[:15].rstrip("0").rstrip(".") + zone

    def other_spellings(self, value: time) -> Iterator[str]:
        return _with_other_places(self.write(value, None))


class Partial(Moment):
    """Python has no type for these, so the value is the text."""

    def write(self, value: object, qualify: Qualify) -> str:
        return Text().write(value, qualify)

    def spell(self, value: object, qualify: Qualify) -> str:
        return self.write(value, qualify)

    def read(self, text: str, nsmap: Namespaces) -> str:
        if fields_in(text, self.base) is None:
            raise self.malformed(text)
        return text

    def with_spelling(self, value: Any, text: str) -> Any:
        return value

    def key(self, value: Any) -> Hashable:
        fields = fields_in(value, self.base) if isinstance(value, str) else None
        return fields.instant(self.base) if fields else identity(value)


KINDS: dict[str, Moment] = {
    kind.base: kind
    for kind in (
        DateTime("dateTime", "a date and time such as 2000-01-31T22:00:00Z"),
        Date("date", "a date such as 2000-01-31"),
        Time("time", "a time such as 22:00:00Z"),
        Partial("gYear", "a year such as 2000"),
        Partial("gYearMonth", "a year and month such as 2000-01"),
        Partial("gMonth", "a month such as --01"),
        Partial("gMonthDay", "a month and day such as --01-31"),
        Partial("gDay", "a day of the month such as ---31"),
    )
}
