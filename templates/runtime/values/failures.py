"""Why text is not a value, or a value cannot be text. Neither is quoted: it may be a password."""

from __future__ import annotations

from typing import Any

from ..base.binding import class_name
from .kept import plain


class InvalidValue(ValueError):
    """Text is not valid for its type."""

    def __init__(
        self, code: int, expected: str, detail: str | None = None, value: Any = None
    ) -> None:
        super().__init__(code, expected, detail)
        self.code = code
        self.expected = expected
        self.detail = detail
        self.value = value
        """What the text says, if it can be typed in spite of the fault."""

    def __str__(self) -> str:
        return f"expected {self.expected}" + (f", found {self.detail}" if self.detail else "")


class UnwritableValue(ValueError):
    """A Python value has no faithful spelling in its type."""

    def __init__(self, expected: str, found: str) -> None:
        super().__init__(expected, found)
        self.expected = expected
        self.found = found

    def __str__(self) -> str:
        return f"expected {self.expected}, found {self.found}"


def wrong_type(expected: str, value: object) -> UnwritableValue:
    if value is None:
        return UnwritableValue(expected, "None")
    name = class_name(type(plain(value)))
    return UnwritableValue(expected, f"{'an' if name[0] in 'aeioAEIO' else 'a'} {name}")
