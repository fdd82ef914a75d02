"""Lists and unions."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from contextlib import suppress
from itertools import chain
from typing import TYPE_CHECKING, Any

from ..base.codes import MALFORMED, OUT_OF_RANGE
from .equality import identity
from .failures import InvalidValue, UnwritableValue, wrong_type
from .kept import remember, spelling
from .kind import Kind, Namespaces, Qualify
from .texts import split_name
from .white_space import replace, would_change

if TYPE_CHECKING:
    from .simple import Simple


class List(Kind):
    unit = "item"

    def __init__(self, item: Simple[Any]) -> None:
        self._item = item

    def read(self, text: str, nsmap: Namespaces) -> list[Any]:
        values: list[Any] = []
        first: InvalidValue | None = None
        for word in text.split(" ") if text else ():
            try:
                values.append(self._item.parse(word, nsmap))
            except InvalidValue as error:
                if first is None:
                    place = f"a fault in item {len(values) + 1}"
                    detail = f"{error.detail} in item {len(values) + 1}" if error.detail else place
                    first = InvalidValue(
                        error.code, f"{error.expected} for each item", detail, values
                    )
                if error.value is None:
                    first.value = None
                    break
                values.append(error.value)
        if first:
            raise first
        return values

    def read_declared(self, text: str) -> list[Any]:
        return [self._item.declared(word) for word in text.split(" ") if word]

    def write(self, value: object, qualify: Qualify) -> str:
        if not isinstance(value, list | tuple):
            raise wrong_type("a list", value)
        words = [self._item.format(one, qualify) for one in value]
        for word in words:
            if not word:
                raise UnwritableValue("list items that are not empty", "an empty item")
            if " " in replace(word):
                raise UnwritableValue("list items without white space", "an item with white space")
        return " ".join(words)

    def with_spelling(self, value: Any, text: str) -> Any:
        # Prefixes mean nothing outside the frame that declared them.
        return value if self._item.needs_namespaces else remember(value, text)

    def other_spellings(self, value: Any) -> Iterator[str]:
        if all(isinstance(one, bool) for one in value):
            yield " ".join("true" if one else "false" for one in value)

    def key(self, value: Any) -> Hashable:
        if not isinstance(value, list | tuple):
            return identity(value)
        return "list", tuple(map(self._item.identity, value))


class Union(Kind):
    white_space = "preserve"  # Each member applies its own rule.

    def __init__(self, members: tuple[Simple[Any], ...]) -> None:
        self._members = members

    def choose(self, text: str, nsmap: Namespaces) -> tuple[Simple[Any], Any]:
        """The first member that accepts the text, and its value."""
        faults: list[InvalidValue] = []
        for member in self._members:
            try:
                return member, member.parse(text, nsmap)
            except InvalidValue as error:
                faults.append(error)
        code = OUT_OF_RANGE if any(one.code == OUT_OF_RANGE for one in faults) else MALFORMED
        expected = ", or ".join(dict.fromkeys(one.expected for one in faults))
        value = next((one.value for one in faults if one.value is not None), None)
        raise InvalidValue(code, expected, value=value)

    def read(self, text: str, nsmap: Namespaces) -> Any:
        return self.read_with_text(text, nsmap)[0]

    def read_with_text(self, text: str, nsmap: Namespaces) -> tuple[Any, str]:
        member, value = self.choose(text, nsmap)
        if isinstance(member.kind, Union):  # Patterns see the text as its member normalised it.
            normal = member.kind.read_with_text(text, nsmap)[1]
        else:
            normal = member.normalise(text)
        if isinstance(value, str | bool) or member.needs_namespaces:
            return value, normal
        # In our spelling, or even without its padding, an earlier member might take it.
        if normal != text and self.choose(normal, nsmap)[0] is member:
            text = normal
        return value if member.format(value) == text else remember(value, text), normal

    def read_declared(self, text: str) -> Any:
        if text.startswith("{") and any(member.needs_namespaces for member in self._members):
            return next(one for one in self._members if one.needs_namespaces).declared(text)
        return self.read(text, None)

    def with_spelling(self, value: Any, text: str) -> Any:
        if isinstance(value, str) or any(member.needs_namespaces for member in self._members):
            return value
        return remember(value, spelling(value) or text)

    def write(self, value: object, qualify: Qualify) -> str:
        """The first spelling that reads back as the value, or else the first there is."""
        nsmap: dict[str | None, str] = {}

        def recording(name: str) -> str:
            assert qualify is not None
            text = qualify(name)
            nsmap[text.rpartition(":")[0] or None] = split_name(name)[0]
            return text

        texts: list[str] = []
        refusals: list[UnwritableValue] = []
        for member in self._members:
            try:
                text = member.format(value, recording if qualify else None)
            except UnwritableValue as error:
                refusals.append(error)
                continue
            for one in chain([text], member.kind.other_spellings(value)):
                with suppress(InvalidValue):
                    if identity(self.choose(one, nsmap)[1]) == identity(value):
                        return one
            texts.append(text)
        if not texts:
            raise _refusal(refusals, value)
        with suppress(InvalidValue):
            if isinstance(value, str) and self.read_with_text(texts[0], nsmap)[1] != texts[0]:
                raise would_change(texts[0])
        return texts[0]

    def spell(self, value: object, qualify: Qualify) -> str:
        text = spelling(value)
        if text is not None and not isinstance(value, str) and self.means(text, value):
            return text
        return self.write(value, qualify)

    def other_spellings(self, value: Any) -> Iterator[str]:
        with suppress(InvalidValue, UnwritableValue):
            member = self.choose(self.spell(value, None), None)[0]
            yield from (one for one in member.kind.other_spellings(value) if self.means(one, value))

    def key(self, value: Any) -> Hashable:
        if isinstance(value, str | float | list | tuple):  # The rest need no type to compare.
            with suppress(InvalidValue, UnwritableValue):
                text = spelling(value) or self.write(value, None)
                return self.choose(text, None)[0].identity(value)
        return identity(value)


def _refusal(refusals: list[UnwritableValue], value: object) -> UnwritableValue:
    """A member's objection to the value itself, or else what all of them say of its type."""
    found = wrong_type("", value).found
    for refusal in refusals:
        if refusal.found != found:
            return refusal
    return UnwritableValue(" or ".join(dict.fromkeys(one.expected for one in refusals)), found)
