"""Made-up text for a simple type."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache
from typing import Any

from ..base.names import split
from ..values import InvalidValue, Simple, UnwritableValue
from .shortest import matching_text

# By the name that EPP's schemas give an element, an attribute or a type. Used where it is valid.
_USUAL = {
    "addrStringType": "192.0.2.1",
    "anyURI": "https://example.com/",
    "cc": "US",
    "currency": "USD",
    "e164StringType": "+1.7035550100",
    "email": "user@example.com",
    "exDate": "2040-01-01T00:00:00Z",
    "labelType": "example.com",
    "language": "en",
    "roidType": "EXAMPLE1-REP",
    "status": "",
    "statusValueType": "ok",
}
_WORDS = ("example", "example.com", "192.0.2.1", "2001:db8::1", "user@example.com", "ZXhhbXBsZQ==")
_MOMENTS = {
    "dateTime": "202{}-01-01T00:00:00Z",
    "date": "202{}-01-01",
    "time": "12:0{}:00Z",
    "gYear": "202{}",
    "gYearMonth": "202{}-01",
    "gMonth": "--0{}",
    "gMonthDay": "--01-0{}",
    "gDay": "---0{}",
    "duration": "P{}D",
}
_NUMBERS = range(1, 10)
_DIGEST_SIZES = (20, 32, 48, 64)


@lru_cache(1024)
def valid_texts(simple: Simple[Any], name: str) -> tuple[str, ...]:
    """Texts that the type allows, the most natural first. `name` is the element's or attribute's.

    A QName is `{namespace}local`.
    """
    keys = (name, split(simple.name)[1], simple.base)
    usual = [_USUAL[key] for key in keys if key in _USUAL]
    found = []
    for text in dict.fromkeys([*usual, *_guesses(simple, name)]):
        with suppress(InvalidValue):
            if not (simple.needs_namespaces and text in simple.enumeration):
                simple.parse(text, {})
            found.append(text)
    return tuple(found)


def _guesses(simple: Simple[Any], name: str) -> Iterator[str]:
    if simple.enumeration:
        yield from simple.enumeration
        return
    size = simple.min_length or 1
    for text in _unrestricted(simple, name, size):
        yield text
        with suppress(InvalidValue, UnwritableValue):  # A pattern may ask for 01 in place of 1.
            yield simple.format(simple.kind.read(text, {}))
    if simple.patterns:
        for length in (size, size + 1, 2 * size):
            for preferred in ("a1", "1", "b2", "0", "9"):
                yield matching_text(simple.patterns, length, preferred) or ""
    yield ""


def _unrestricted(simple: Simple[Any], name: str, size: int) -> Iterator[str]:
    """Guesses that take no notice of patterns."""
    if simple.item:
        yield from (" ".join([text] * size) for text in valid_texts(simple.item, name) if text)
    elif simple.members:
        yield from (text for member in simple.members for text in valid_texts(member, name))
    elif simple.base == "boolean":
        yield from ("1", "0", "true", "false")
    elif simple.base in ("hexBinary", "base64Binary"):
        for length in (*_DIGEST_SIZES, size):
            yield from (simple.format(bytes([number]) * length) for number in (1, 2, 3))
    elif simple.kind.unit or simple.needs_namespaces:
        for word in (*_WORDS, *(f"{letter}-example" for letter in "abcdefgh")):
            yield word.ljust(size, "x")[: simple.max_length]
    elif form := _MOMENTS.get(simple.base):
        texts = [form.format(number) for number in _NUMBERS]
        yield from texts
        yield from (text.removesuffix("Z") if "Z" in text else text + "Z" for text in texts)
        yield from _moments_near(_bounds(simple))
    else:
        yield from map(str, (*_NUMBERS, 0, -1))
        yield from _numbers_near([Decimal(bound) for bound in _bounds(simple)])


def _bounds(simple: Simple[Any]) -> list[str]:
    bounds = simple.min_inclusive, simple.min_exclusive, simple.max_inclusive, simple.max_exclusive
    return [bound.strip() for bound in bounds if bound]


def _numbers_near(bounds: list[Decimal]) -> Iterator[str]:
    finite = [bound for bound in bounds if bound.is_finite()]
    for bound in finite:
        for step in ("0", "1", "-1", "0.1", "-0.1"):
            yield f"{bound + Decimal(step):f}"
    if finite:
        yield f"{(finite[0] + finite[-1]) / 2:f}"


def _moments_near(bounds: list[str]) -> Iterator[str]:
    """Each bound, and the bound with one digit a step up or down."""
    for bound in bounds:
        yield bound
        for at, char in enumerate(bound):
            for step in (1, 9) if char.isdigit() else ():
                yield f"{bound[:at]}{(int(char) + step) % 10}{bound[at + 1 :]}"
