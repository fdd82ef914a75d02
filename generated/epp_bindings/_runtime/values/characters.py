"""Tests for one character: the symbols that patterns are made of."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence
from functools import cache
from typing import TypeAlias

Test: TypeAlias = Callable[[str], bool]

# Each general category's letter, and the letters that may follow it.
_CATEGORIES = {
    "L": "ultmo",
    "M": "nce",
    "N": "dlo",
    "P": "cdseifo",
    "Z": "slp",
    "S": "mcko",
    "C": "cfon",
}


def category(char: str) -> str:
    """As it was in the Unicode of XSD 1.0's day, when § was a symbol; today's for what is newer."""
    then = unicodedata.ucd_3_2_0.category(char)
    return unicodedata.category(char) if then == "Cn" else then


def between(first: str, last: str) -> Test:
    return lambda char: first <= char <= last


def one_of(tests: Sequence[Test]) -> Test:
    return tests[0] if len(tests) == 1 else lambda char: any(test(char) for test in tests)


def other_than(test: Test) -> Test:
    return lambda char: not test(char)


def without(test: Test, excluded: Test) -> Test:
    return lambda char: test(char) and not excluded(char)


def within_line(char: str) -> bool:
    return char not in "\n\r"


def with_property(name: str) -> Test | None:
    """The test for `\\p{name}`, if there is such a category or block."""
    if name.startswith("Is"):
        from .blocks import BLOCKS  # For start-up time.

        ranges = BLOCKS.get(name[2:])
        return one_of([between(chr(low), chr(high)) for low, high in ranges]) if ranges else None
    if name[:1] in _CATEGORIES and len(name) <= 2 and name[1:] in _CATEGORIES[name[0]]:
        return lambda char: category(char).startswith(name)
    return None


@cache
def _name_class(first: bool) -> re.Pattern[str]:
    from .name_characters import FIRST, LATER  # For start-up time.

    return re.compile(f"[:{FIRST}{'' if first else LATER}]")


CLASS_ESCAPES: dict[str, Test] = {
    "s": lambda char: char in " \t\n\r",
    "d": lambda char: category(char) == "Nd",
    "w": lambda char: category(char)[0] not in "PZC",
    "i": lambda char: _name_class(True).match(char) is not None,
    "c": lambda char: _name_class(False).match(char) is not None,
}
CLASS_ESCAPES |= {letter.upper(): other_than(test) for letter, test in CLASS_ESCAPES.items()}
