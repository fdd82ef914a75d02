"""Reads an XSD regular expression into terms whose symbols are tests for one character."""

from __future__ import annotations

from ..base.automaton import Term, choice, repeat, sequence, symbol
from . import characters
from .characters import Test

_DEEPEST = 50
_LARGEST_COUNT = 2**31 - 1
_QUANTIFIERS = {"?": (0, 1), "*": (0, None), "+": (1, None)}
_CONTROLS = {"n": "\n", "r": "\r", "t": "\t"}
_PUNCTUATION = frozenset("\\|.?*+(){}-[]^")
# XSD has neither these escapes nor \uXXXX, but libxml2 takes them and so schemas use them.
_TOLERATED = frozenset('!"#$%,/:;=>@`~')
_DIGITS = frozenset("0123456789")
_HEX_DIGITS = frozenset("0123456789abcdefABCDEF")


def read_pattern(source: str) -> Term:
    """Raises `ValueError` with the place and the cause."""
    reader = _Reader(source)
    term = reader.alternatives(0)
    if reader.peek():
        raise reader.error("this ) closes nothing")
    return term


class _Reader:
    def __init__(self, source: str) -> None:
        self._source = source
        self._at = 0

    def error(self, cause: str, at: int | None = None) -> ValueError:
        return ValueError(f"at character {(self._at if at is None else at) + 1}, {cause}")

    def peek(self, ahead: int = 0) -> str:
        return self._source[self._at + ahead : self._at + ahead + 1]

    def _take(self) -> str:
        char = self.peek()
        self._at += len(char)
        return char

    def _skip(self, text: str) -> bool:
        found = self._source.startswith(text, self._at)
        self._at += len(text) if found else 0
        return found

    def _deeper(self, depth: int) -> int:
        if depth >= _DEEPEST:
            raise self.error(f"brackets are nested more than {_DEEPEST} deep")
        return depth + 1

    def alternatives(self, depth: int) -> Term:
        branches = [self._branch(depth)]
        while self._skip("|"):
            branches.append(self._branch(depth))
        return branches[0] if len(branches) == 1 else choice(*branches)

    def _branch(self, depth: int) -> Term:
        pieces = []
        while self.peek() not in ("", "|", ")"):
            pieces.append(self._quantified(self._atom(depth)))
        return pieces[0] if len(pieces) == 1 else sequence(*pieces)

    def _atom(self, depth: int) -> Term:
        start = self._at
        char = self._take()
        if char == "(":
            term = self.alternatives(self._deeper(depth))
            if not self._skip(")"):
                raise self.error("this ( is never closed", start)
            return term
        if char == "[":
            return symbol(self._class(depth))
        if char == ".":
            return symbol(characters.within_line)
        if char in _QUANTIFIERS:
            raise self.error(f"{char} has nothing to repeat", start)
        if char == "]":
            raise self.error("this ] closes nothing", start)
        found = self._escape() if char == "\\" else char
        return symbol(characters.between(found, found) if isinstance(found, str) else found)

    def _quantified(self, term: Term) -> Term:
        if self.peek() in _QUANTIFIERS:
            return repeat(term, *_QUANTIFIERS[self._take()])
        start = self._at
        if not self._skip("{"):
            return term
        most: int | None
        least = most = self._count()
        if self._skip(","):
            most = None if self.peek() == "}" else self._count()
        if not self._skip("}"):
            raise self.error("this { is never closed", start)
        if most is not None and most < least:
            raise self.error(f"the count {{{least},{most}}} runs backwards", start)
        return repeat(term, least, most)

    def _count(self) -> int:
        start = self._at
        while self.peek() in _DIGITS:
            self._at += 1
        if self._at == start:
            raise self.error("a count needs a number, as in {2}, {2,} or {2,5}")
        digits = self._source[start : self._at].lstrip("0") or "0"
        if len(digits) > 10 or int(digits) > _LARGEST_COUNT:
            raise self.error(f"the count is above {_LARGEST_COUNT}", start)
        return int(digits)

    def _escape(self) -> str | Test:
        """What follows a backslash: one character, or a class."""
        start = self._at - 1
        char = self._take()
        if char in _PUNCTUATION or char in _TOLERATED:
            return char
        if char in _CONTROLS:
            return _CONTROLS[char]
        if char in characters.CLASS_ESCAPES:
            return characters.CLASS_ESCAPES[char]
        if char in ("p", "P"):
            test = self._property(start)
            return test if char == "p" else characters.other_than(test)
        if char == "u":
            return self._code_point(start)
        raise self.error(f"XSD has no escape \\{char}" if char else "\\ ends the pattern", start)

    def _property(self, start: int) -> Test:
        end = self._source.find("}", self._at)
        if not self._skip("{") or end < 0:
            raise self.error("a property needs braces, as in \\p{Lu}", start)
        name, self._at = self._source[self._at : end], end + 1
        test = characters.with_property(name)
        if test is None:
            raise self.error(f"{name!r} is not a Unicode category or block of XSD 1.0", start)
        return test

    def _code_point(self, start: int) -> str:
        units = [self._code_unit(start)]
        if 0xD800 <= units[0] < 0xDC00 and self._skip("\\u"):
            units.append(self._code_unit(start))
        try:
            return b"".join(unit.to_bytes(2) for unit in units).decode("utf-16-be")
        except UnicodeDecodeError:
            raise self.error("\\u gives half a surrogate pair", start) from None

    def _code_unit(self, start: int) -> int:
        digits = [self._take() for _ in range(4)]
        if not _HEX_DIGITS.issuperset(digits):
            raise self.error("\\u needs four hexadecimal digits", start)
        return int("".join(digits), 16)

    def _class(self, depth: int) -> Test:
        """What follows an opening square bracket."""
        start = self._at - 1
        negated = self._skip("^")
        first = self._at
        tests = []
        while self.peek() not in ("", "]") and (self.peek(), self.peek(1)) != ("-", "["):
            if self.peek() == "-" and self._at > first and self.peek(1) not in ("]", "-"):
                # XSD allows no bare hyphen here, as in [a-z-_], and libxml2 passes over it.
                self._at += 1
            else:
                tests.append(self._range())
        if self.peek() and not tests:
            raise self.error("the character class is empty", start)
        test = characters.one_of(tests)
        if negated:
            test = characters.other_than(test)
        if self._skip("-["):
            test = characters.without(test, self._class(self._deeper(depth)))
            if self.peek() not in ("", "]"):
                raise self.error("a subtraction must end its character class")
        if not self._skip("]"):
            raise self.error("this [ is never closed", start)
        return test

    def _range(self) -> Test:
        start = self._at
        low = self._member()
        if not isinstance(low, str):
            return low
        subtracts = (self.peek(1), self.peek(2)) == ("-", "[")
        if self.peek() != "-" or self.peek(1) in ("", "[", "]") or subtracts:
            return characters.between(low, low)
        self._at += 1
        high = self._member()
        if not isinstance(high, str):
            raise self.error("a range must end with one character", start)
        if high < low:
            raise self.error(f"the range {self._source[start : self._at]} runs backwards", start)
        return characters.between(low, high)

    def _member(self) -> str | Test:
        if self.peek() == "[":
            raise self.error("[ needs a backslash inside a character class")
        char = self._take()
        return self._escape() if char == "\\" else char
