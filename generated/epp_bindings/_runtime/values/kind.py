"""What a built-in type, a list or a union knows about its values, before any facet."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping
from typing import Any, TypeAlias

from ..base.codes import MALFORMED
from .equality import identity
from .failures import InvalidValue
from .kept import plain, remember, spelling

Namespaces: TypeAlias = Mapping[str | None, str] | None
Qualify: TypeAlias = Callable[[str], str] | None


class Kind:
    expected = ""
    """A phrase for what well-formed text looks like."""
    white_space = "collapse"
    unit: str | None = None
    """What the length facets count; `None` if they do not apply."""
    lesser, greater = "less than", "more than"
    at_most, at_least = "at most {}", "at least {}"

    def read(self, text: str, nsmap: Namespaces) -> Any:
        """The value of normalised text."""
        raise NotImplementedError

    def read_with_text(self, text: str, nsmap: Namespaces) -> tuple[Any, str]:
        """The value, and the text that patterns apply to."""
        return self.read(text, nsmap), text

    def read_declared(self, text: str) -> Any:
        """The value of a facet."""
        return self.read(text, None)

    def write(self, value: object, qualify: Qualify) -> str:
        """Our own spelling of a value."""
        raise NotImplementedError

    def spell(self, value: object, qualify: Qualify) -> str:
        """The spelling that a value remembers, or else our own."""
        text = spelling(value)
        # The value may have come from a field of another type, such as hex for base64.
        if text is not None and self.means(text, value):
            return text
        return self.write(value, qualify)

    def other_spellings(self, value: Any) -> Iterator[str]:
        """Texts with the same value, to try if a pattern or a union will not take our own."""
        return iter(())

    def with_spelling(self, value: Any, text: str) -> Any:
        """The value, made to be written as `text` again."""
        return remember(value, text)

    def means(self, text: str, value: object) -> bool:
        try:
            found = self.read(text, None)
        except InvalidValue as error:
            found = error.value
        return isinstance(value, type(plain(found))) and self.key(found) == self.key(value)

    def key(self, value: Any) -> Hashable:
        """Equal for two values exactly when XSD says that they are equal."""
        return identity(value)

    def compare(self, left: Any, right: Any) -> int | None:
        """-1, 0 or 1; `None` if the order is partial and leaves these two open."""
        return order(left, right)

    def rule(self) -> Callable[[str], object] | None:
        """The lexical test of a textual type; `None` if any text will do."""
        return None

    def malformed(self, value: object = None) -> InvalidValue:
        return InvalidValue(MALFORMED, self.expected, value=value)


def order(left: Any, right: Any) -> int:
    return -1 if left < right else 1 if left > right else 0
