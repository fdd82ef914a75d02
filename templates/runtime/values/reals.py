"""decimal, float and double."""

from __future__ import annotations

import math
import re
import struct
from collections.abc import Hashable, Iterator
from decimal import Decimal
from typing import Any

from .equality import identity
from .failures import UnwritableValue, wrong_type
from .integers import MOST_DIGITS, MOST_PADDING, padded, write_integer
from .kept import remember
from .kind import Kind, Namespaces, Qualify, order

_numeral = re.compile(r"[+-]?+(?:[0-9]++\.?+[0-9]*+|\.[0-9]++)([eE][+-]?+[0-9]++)?").fullmatch
_SPECIAL = {"inf": "INF", "-inf": "-INF", "nan": "NaN"}


def _other_numerals(numeral: str) -> Iterator[str]:
    whole, _, fraction = numeral.partition(".")
    fraction = fraction.rstrip("0")
    for start in padded(whole):
        for places in range(len(fraction), len(fraction) + MOST_PADDING + 1):
            yield start + f".{fraction:0<{places}}" * bool(places)


class Exact(Kind):
    expected = "a decimal number such as 12.50"

    def read(self, text: str, nsmap: Namespaces) -> Decimal:
        match = _numeral(text)
        if match is None or match[1]:
            raise self.malformed()
        # `write` refuses a far-off exponent, so a long numeral has to bring its own text.
        return Decimal(text) if len(text) <= MOST_DIGITS else remember(Decimal(text), text)

    def write(self, value: object, qualify: Qualify) -> str:
        if isinstance(value, int) and not isinstance(value, bool):
            return write_integer(value)
        if not isinstance(value, Decimal):
            raise wrong_type("a Decimal or an int", value)
        if not value.is_finite():
            raise UnwritableValue("a finite Decimal", "an infinity or NaN")
        if abs(value.adjusted()) > MOST_DIGITS:
            raise UnwritableValue(f"a Decimal of at most {MOST_DIGITS} places", "a longer one")
        return Decimal.__format__(value, "f")

    def other_spellings(self, value: object) -> Iterator[str]:
        return _other_numerals(self.write(value, None))


class Double(Kind):
    expected = "a number such as 12.5 or 1.25E1"

    def read(self, text: str, nsmap: Namespaces) -> float:
        if not _numeral(text) and text not in _SPECIAL.values():
            raise self.malformed()
        value = float(text)
        return value if self.write(value, None) == text else remember(value, text)

    def write(self, value: object, qualify: Qualify) -> str:
        if isinstance(value, int) and not isinstance(value, bool):
            return write_integer(value)
        if not isinstance(value, float):
            raise wrong_type("a float", value)
        text = float.__repr__(value)
        return _SPECIAL.get(text, text)

    def other_spellings(self, value: object) -> Iterator[str]:
        number = Decimal(self.write(value, None))
        return _other_numerals(f"{number:f}") if number.is_finite() else iter(())

    def rounded(self, value: float) -> float:
        return float(value)

    def key(self, value: Any) -> Hashable:
        if isinstance(value, int) and not isinstance(value, bool):
            value = float(Decimal(value))  # An infinity, where float() would overflow.
        return identity(self.rounded(value) if isinstance(value, float) else value)

    def compare(self, left: float, right: float) -> int:
        # libxml2 puts NaN above everything else.
        if math.isnan(left) or math.isnan(right):
            return math.isnan(left) - math.isnan(right)
        return order(self.rounded(left), self.rounded(right))


class Single(Double):
    """The value keeps the digits of its text, and facets see it in 32 bits."""

    def rounded(self, value: float) -> float:
        try:
            return float(struct.unpack("<f", struct.pack("<f", value))[0])
        except OverflowError:
            return math.copysign(math.inf, value)


KINDS: dict[str, Kind] = {"decimal": Exact(), "double": Double(), "float": Single()}
