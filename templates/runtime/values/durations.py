"""duration. A timedelta cannot hold months, so the value is the text."""

from __future__ import annotations

import re
from collections.abc import Hashable
from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, Context, Decimal
from typing import Any

from .equality import identity
from .kind import Kind, Namespaces, order
from .texts import Text
from .timeline import DAY, LARGEST, bounded, day_number

_duration = re.compile(
    r"(-?)P(?!\Z)(?:([0-9]++)Y)?(?:([0-9]++)M)?(?:([0-9]++)D)?"
    r"(?:T(?!\Z)(?:([0-9]++)H)?(?:([0-9]++)M)?(?:([0-9]++)(\.[0-9]++)?S)?)?"
).fullmatch

# XSD orders two durations only if they end in the same order from each of these months.
_STARTS = ((1696, 9), (1697, 2), (1903, 3), (1903, 7))
_UNROUNDED = Context(prec=MAX_PREC, Emax=MAX_EMAX, Emin=MIN_EMIN)


def _span(text: str) -> tuple[int, Decimal] | None:
    """The months and the seconds."""
    match = _duration(text)
    if match is None:
        return None
    sign, *numerals, fraction = match.groups("")
    parts = years, months, days, hours, minutes, seconds = [bounded(one) for one in numerals]
    months += years * 12
    seconds += days * DAY + hours * 3600 + minutes * 60
    if max(*parts, months, seconds // DAY) > LARGEST:
        return None
    return -months if sign else months, Decimal(f"{sign}{seconds}{fraction}")


def _ends(text: str) -> list[Decimal]:
    span = _span(text)
    assert span is not None
    months, seconds = span
    ends = (divmod(year * 12 + month - 1 + months, 12) for year, month in _STARTS)
    return [_UNROUNDED.add(day_number(year, month + 1, 1) * DAY, seconds) for year, month in ends]


class Duration(Text):
    unit = None

    def read(self, text: str, nsmap: Namespaces) -> str:
        if _span(text) is None:
            raise self.malformed(text)
        return text

    def key(self, value: Any) -> Hashable:
        span = _span(value) if isinstance(value, str) else None
        return ("duration", *span) if span else identity(value)

    def compare(self, left: str, right: str) -> int | None:
        verdicts = set(map(order, _ends(left), _ends(right)))
        return verdicts.pop() if len(verdicts) == 1 else None


KINDS: dict[str, Kind] = {"duration": Duration("a duration such as P1Y6M or PT12H")}
