"""The inline checks of readers and writers.

Each accepts only values that are certainly valid and need no normalizing or escaping. Any other
value takes the slow path through the runtime, which is exact.
"""

import re
from typing import NamedTuple

from epp_gen.bind.values import INTEGER_RANGES, PATTERNED_TEXT, PLAIN_TEXT, literal_values
from epp_gen.model import Facets, SimpleType

_UNCHANGED_BY = {
    "preserve": [],
    "replace": ["text.isprintable()"],
    "collapse": ["text.isprintable()", '(" " not in text or is_token(text))'],
}
_SHORT_NUMBER = 10**18


class InlineCheck(NamedTuple):
    condition: str
    """Empty if every text passes."""
    result: str
    """For a reader, the value. For a writer, the inside of an f-string's braces."""

    @property
    def alone(self) -> str:
        """The condition, where it is the whole test of an `if`."""
        return self.condition[1:-1] if self.condition.startswith("(") else self.condition


def reading(simple: SimpleType, constant: str) -> InlineCheck | None:
    """A test of the variable `text`."""
    if simple.holds_references:
        return None
    if simple.built_in == "boolean" or literal_values(simple):
        return InlineCheck(f"text in {constant}.known", f"{constant}.known[text]")
    if _is_text(simple):
        tests = [*_length(simple, "text"), *_UNCHANGED_BY[simple.white_space]]
        return InlineCheck(" and ".join(tests + _form(simple, constant, "text")), "text")
    if bounds := _bounds(simple):
        least, most = bounds
        tests = ["text.isascii()", "text.isdigit()", "len(text) < 19"]
        limits = _between("int(text)", least if least > 0 else None, most, _SHORT_NUMBER)
        return InlineCheck(" and ".join(tests + limits), "int(text)")
    if simple.built_in == "dateTime" and simple.facets == Facets():
        return InlineCheck("(moment := utc_time(text))", "moment")
    if simple.built_in == "date" and simple.facets == Facets():
        return InlineCheck("(day := plain_date(text))", "day")
    return None


def writing(simple: SimpleType, constant: str, value: str) -> InlineCheck | None:
    if simple.holds_references:
        return None
    if values := literal_values(simple):
        if all(isinstance(each, str) and re.fullmatch(r"[\w.:/+ -]*", each) for each in values):
            return InlineCheck(f"type({value}) is str and {value} in {constant}.known", value)
        if simple.built_in in INTEGER_RANGES:
            return InlineCheck(
                f"type({value}) is int and {value} in {constant}.known.values()", value
            )
    elif _is_text(simple):
        is_plain = "is_token" if simple.white_space == "collapse" else "is_line"
        tests = [f"type({value}) is str", *_length(simple, value), f"{is_plain}({value})"]
        return InlineCheck(" and ".join(tests + _form(simple, constant, value)), value)
    elif bounds := _bounds(simple):
        return InlineCheck(
            f"type({value}) is int and {bounds[0]:_} <= {value} <= {bounds[1]:_}", value
        )
    elif simple.facets == Facets() and simple.built_in == "boolean":
        return InlineCheck(f"type({value}) is bool", f"{value}:d")
    elif simple.facets == Facets() and simple.built_in == "dateTime":
        condition = f"type({value}) is datetime and {value}.tzinfo is UTC"
        return InlineCheck(condition, f"format_time({value})")
    elif simple.facets == Facets() and simple.built_in == "date":
        return InlineCheck(f"type({value}) is date", value)
    return None


def _is_text(simple: SimpleType) -> bool:
    return simple.built_in in PLAIN_TEXT + PATTERNED_TEXT and not simple.facets.enumeration


def _length(simple: SimpleType, text: str) -> list[str]:
    facets = simple.facets
    if facets.length is None:
        return _between(f"len({text})", facets.min_length or None, facets.max_length)
    return [f"len({text}) == {facets.length}"]


def _form(simple: SimpleType, constant: str, text: str) -> list[str]:
    has_form = simple.facets.patterns or simple.built_in in PATTERNED_TEXT
    return [f"{constant}.matches({text})"] if has_form else []


def _between(
    subject: str, least: int | None, most: int | None, free: int | None = None
) -> list[str]:
    if most in (None, free):
        return [] if least is None else [f"{subject} >= {least}"]
    return [f"{subject} <= {most}" if least is None else f"{least} <= {subject} <= {most}"]


def _bounds(simple: SimpleType) -> tuple[int, int] | None:
    """The range of an integer type that has no other facet, cut down to short numbers."""
    facets = simple.facets
    if simple.built_in not in INTEGER_RANGES or facets.patterns or facets.enumeration:
        return None
    least, most = INTEGER_RANGES[simple.built_in]
    widest = 10 ** min(facets.total_digits, 18) - 1 if facets.total_digits else _SHORT_NUMBER
    lows = [least, -widest, _number(facets.min_inclusive), _number(facets.min_exclusive, 1)]
    highs = [most, widest, _number(facets.max_inclusive), _number(facets.max_exclusive, -1)]
    return max(n for n in lows if n is not None), min(n for n in highs if n is not None)


def _number(text: str | None, step: int = 0) -> int | None:
    return None if text is None else int(text) + step
