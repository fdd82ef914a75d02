"""Reads markup that is quoted in escaped form, such as `&lt;pw&gt;`."""

from __future__ import annotations

import re
from bisect import bisect_right

# However often it was escaped, a reference is undone in one step, which keeps this linear.
_START = "&(?:amp;|#0*+38;|#[xX]0*+26;)*+"
_REFERENCE = re.compile(
    rf"{_START}(?:(lt|gt|quot|apos)|#0*([0-9]{{1,6}})|#[xX]0*([0-9A-Fa-f]{{1,5}}));"
)
_NAMED = {"lt": "<", "gt": ">", "quot": '"', "apos": "'"}

find_escaped_markup = re.compile(rf"{_START}(?:lt|#0*+60|#[xX]0*+3[cC]);").search


class Unescaped:
    """Text with its references replaced, which knows where each character came from."""

    def __init__(self, escaped: str) -> None:
        self._ends = [0]
        self._shifts = [0]
        self.text = _REFERENCE.sub(self._character, escaped)

    def _character(self, reference: re.Match[str]) -> str:
        self._shifts.append(self._shifts[-1] + len(reference[0]) - 1)
        self._ends.append(reference.end() - self._shifts[-1])
        name, decimal, hexadecimal = reference.groups()
        return _NAMED[name] if name else chr(int(decimal) if decimal else int(hexadecimal, 16))

    def origin(self, position: int) -> int:
        return position + self._shifts[bisect_right(self._ends, position) - 1]
