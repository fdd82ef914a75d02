"""Booleans and the integer types."""

from __future__ import annotations

from collections.abc import Iterator

from ..base.codes import OUT_OF_RANGE
from .failures import InvalidValue, UnwritableValue, wrong_type
from .kind import Kind, Namespaces, Qualify

MOST_DIGITS = 4000
"""Converting between an int and its digits takes quadratic time."""

MOST_PADDING = 20
"""How many zeros are tried at each end of a number, for the sake of a pattern."""

TRUTHS = {"1": True, "0": False, "true": True, "false": False}

# Python's own limit on conversions can be set as low as 640 digits; Decimal has none.
_SAFE_DIGITS = 600
_SAFE_BITS = 1990
_MOST_BITS = 13288
_NOT_TOO_LONG = f"a whole number of at most {MOST_DIGITS} digits"


class Boolean(Kind):
    expected = "true, false, 1 or 0"

    def read(self, text: str, nsmap: Namespaces) -> bool:
        if text not in TRUTHS:
            raise self.malformed()
        return TRUTHS[text]

    def write(self, value: object, qualify: Qualify) -> str:
        if not isinstance(value, bool):
            raise wrong_type("a bool", value)
        return "1" if value else "0"

    def other_spellings(self, value: bool) -> Iterator[str]:
        yield "true" if value else "false"


class Integer(Kind):
    expected = "a whole number"

    def __init__(self, least: int | None = None, most: int | None = None) -> None:
        self._least = least
        self._most = most

    def read(self, text: str, nsmap: Namespaces) -> int:
        digits = text[1:] if text.startswith(("+", "-")) else text
        if not (digits.isascii() and digits.isdigit()):
            raise self.malformed()
        value = int(digits) if len(digits) <= _SAFE_DIGITS else _read_long(digits)
        if text[0] == "-":
            value = -value
        if self._least is not None and value < self._least:
            raise InvalidValue(OUT_OF_RANGE, f"at least {self._least}", value=value)
        if self._most is not None and value > self._most:
            raise InvalidValue(OUT_OF_RANGE, f"at most {self._most}", value=value)
        return value

    def write(self, value: object, qualify: Qualify) -> str:
        if not isinstance(value, int) or isinstance(value, bool):
            raise wrong_type("an int", value)
        return write_integer(value)

    def other_spellings(self, value: int) -> Iterator[str]:
        return padded(write_integer(value))


def padded(numeral: str) -> Iterator[str]:
    """The numeral with and without leading zeros and a plus sign."""
    digits = numeral.removeprefix("-")
    for sign in ("", "+") if digits == numeral else ("-",):
        for zeros in range(MOST_PADDING + 1):
            yield sign + "0" * zeros + digits


def _read_long(digits: str) -> int:
    from decimal import Decimal  # For start-up time.

    digits = digits.lstrip("0") or "0"
    if len(digits) > MOST_DIGITS:
        raise InvalidValue(OUT_OF_RANGE, _NOT_TOO_LONG, f"{len(digits)} digits")
    return int(Decimal(digits))


def write_integer(value: int) -> str:
    if value.bit_length() <= _SAFE_BITS:
        return int.__repr__(value)
    if value.bit_length() > _MOST_BITS or abs(value) >= 10**MOST_DIGITS:
        raise UnwritableValue(_NOT_TOO_LONG, "a longer one")
    from decimal import Decimal  # For start-up time.

    return str(Decimal(value))


KINDS: dict[str, Kind] = {
    "boolean": Boolean(),
    "integer": Integer(),
    "nonPositiveInteger": Integer(most=0),
    "negativeInteger": Integer(most=-1),
    "nonNegativeInteger": Integer(least=0),
    "positiveInteger": Integer(least=1),
    "long": Integer(-(2**63), 2**63 - 1),
    "int": Integer(-(2**31), 2**31 - 1),
    "short": Integer(-(2**15), 2**15 - 1),
    "byte": Integer(-(2**7), 2**7 - 1),
    "unsignedLong": Integer(0, 2**64 - 1),
    "unsignedInt": Integer(0, 2**32 - 1),
    "unsignedShort": Integer(0, 2**16 - 1),
    "unsignedByte": Integer(0, 2**8 - 1),
}
