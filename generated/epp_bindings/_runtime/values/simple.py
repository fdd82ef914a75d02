"""A simple type: a built-in type, list or union with its facets."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, TypeVar, cast

from ..base.codes import MALFORMED
from . import integers, texts
from .facets import Check, checks_of
from .failures import InvalidValue
from .kind import Kind
from .white_space import RULES, would_change

if TYPE_CHECKING:
    from .composites import Union
    from .patterns import Pattern

T = TypeVar("T")

_BUILT_IN_LISTS = {"NMTOKENS": "NMTOKEN", "IDREFS": "IDREF", "ENTITIES": "ENTITY"}


class Simple(Generic[T]):
    """`base` is the nearest built-in type, "list" or "union"; the facets are the whole chain's.

    What takes time to prepare waits for its first use. Two threads may both prepare it, harmlessly.
    """

    def __init__(
        self,
        base: str,
        *,
        name: str = "",
        item: Simple[Any] | None = None,
        members: tuple[Simple[Any], ...] = (),
        white_space: str | None = None,
        length: int | None = None,
        min_length: int | None = None,
        max_length: int | None = None,
        total_digits: int | None = None,
        fraction_digits: int | None = None,
        min_inclusive: str | None = None,
        min_exclusive: str | None = None,
        max_inclusive: str | None = None,
        max_exclusive: str | None = None,
        enumeration: tuple[str, ...] = (),
        patterns: tuple[str, ...] = (),
    ) -> None:
        if base in _BUILT_IN_LISTS:
            item = Simple(_BUILT_IN_LISTS[base])
            min_length = min_length or 1
        if length is not None:
            min_length = max(length, min_length or 0)
            max_length = length if max_length is None else min(length, max_length)
        self.base = base
        self.name = name
        self.item = item
        self.members = members
        self.white_space = white_space
        self.min_length = min_length
        self.max_length = max_length
        self.total_digits = total_digits
        self.fraction_digits = fraction_digits
        self.min_inclusive = min_inclusive
        self.min_exclusive = min_exclusive
        self.max_inclusive = max_inclusive
        self.max_exclusive = max_exclusive
        self.enumeration = enumeration
        self.patterns = patterns
        parts = (item,) if item else members
        self.has_ids: bool = base in ("ID", "IDREF") or any(part.has_ids for part in parts)
        """Whether a value may be, or contain, an ID or an IDREF."""
        self.needs_namespaces: bool = base in ("QName", "NOTATION") or any(
            part.needs_namespaces for part in parts
        )
        self.known: dict[str, T] = {}
        """Valid spellings and their values, for a boolean or an enumerated string or integer."""
        if base == "boolean":
            self._learn(tuple(integers.TRUTHS))
        elif (base in texts.KINDS or base in integers.KINDS) and not self.needs_namespaces:
            self._learn(enumeration)

    def __repr__(self) -> str:
        return f"<Simple {self.name or self.base}>"

    def parse(self, text: str, nsmap: Mapping[str | None, str] | None = None) -> T:
        """The value of text as it stands in a frame. Raises `InvalidValue`."""
        value: T | None = self.known.get(text)
        if value is not None:
            return value
        text = self.normalise(text)
        if self.patterns:
            value, text = self._read_with_patterns(text, nsmap)
        else:
            value = self.kind.read(text, nsmap)
        for check in self._checks:
            check(value, text)
        return cast(T, value)

    def format(self, value: object, qualify: Callable[[str], str] | None = None) -> str:
        """The unescaped text of a value, whether or not the facets allow it. Raises `UnwritableValue`.

        `qualify` turns `{namespace}local` into `prefix:local`.
        """
        kind = self.kind
        text = kind.spell(value, qualify)
        if self.normalise(text) != text:
            raise would_change(text)
        if self.patterns and not isinstance(value, str) and not self._fits(text):
            return next(filter(self._fits, kind.other_spellings(value)), text)
        return text

    def matches(self, text: str) -> bool:
        """Whether normalised text passes a textual type's lexical rule and its patterns."""
        # Later calls go straight to the matcher.
        self.matches = matcher = self._matcher  # type: ignore[method-assign, assignment]
        return matcher(text)

    def identity(self, value: object) -> Hashable:
        """As the function `identity`, and also exact for durations, g* types and 32-bit floats."""
        return self.kind.key(value)

    def same(self, a: object, b: object) -> bool:
        """Whether two values are equal in this type's value space."""
        return self.kind.key(a) == self.kind.key(b)

    def atoms(
        self, text: str, nsmap: Mapping[str | None, str]
    ) -> Iterator[tuple[Simple[Any], Any]]:
        """Each atomic value in the text, with its actual type: an item's, or a union member's."""
        if self.item:
            for word in RULES["collapse"](text).split(" "):
                yield from self.item.atoms(word, nsmap) if word else ()
        elif self.members:
            member = cast("Union", self.kind).choose(text, nsmap)[0]
            yield from member.atoms(text, nsmap)
        else:
            yield self, self.parse(text, nsmap)

    def declared(self, text: str) -> Any:
        """The value of text from the schema, where a QName is `{namespace}local`."""
        return self.kind.read_declared(self.normalise(text))

    @cached_property
    def kind(self) -> Kind:
        if self.item or self.base == "union":
            from .composites import List, Union  # For start-up time.

            return List(self.item) if self.item else Union(self.members)
        return _built_in(self.base)

    @cached_property
    def normalise(self) -> Callable[[str], str]:
        own = None if self.base == "union" else self.white_space
        return RULES[own or self.kind.white_space]

    @cached_property
    def _checks(self) -> tuple[Check, ...]:
        return tuple(checks_of(self))

    @cached_property
    def _patterns(self) -> tuple[Pattern, ...]:
        if not self.patterns:
            return ()
        from .patterns import compiled  # For start-up time.

        return tuple(map(compiled, self.patterns))

    @cached_property
    def _matcher(self) -> Callable[[str], bool]:
        rule = self.kind.rule()
        if rule is None:
            return self._patterns[0].matches if len(self.patterns) == 1 else self._fits
        if not self.patterns:
            return lambda text: bool(rule(text))
        return lambda text: bool(rule(text)) and self._fits(text)

    def _fits(self, text: str) -> bool:
        return all(pattern.matches(text) for pattern in self._patterns)

    def _read_with_patterns(
        self, text: str, nsmap: Mapping[str | None, str] | None
    ) -> tuple[Any, str]:
        kind = self.kind
        try:
            value, text = kind.read_with_text(text, nsmap)
        except InvalidValue as error:
            if error.value is not None:
                error.value = kind.with_spelling(error.value, text)
            raise
        value = kind.with_spelling(value, text)
        for pattern in self._patterns:
            if not pattern.matches(text):
                raise InvalidValue(MALFORMED, f"text that matches {pattern.source}", value=value)
        return value, text

    def _learn(self, spellings: tuple[str, ...]) -> None:
        for text in spellings:
            with suppress(InvalidValue):
                self.known[self.normalise(text)] = self.parse(text)


def _built_in(base: str) -> Kind:
    """Imports only the family that is asked for, for start-up time."""
    if kind := texts.KINDS.get(base) or integers.KINDS.get(base):
        return kind
    kinds: Mapping[str, Kind]
    if base in ("decimal", "float", "double"):
        from .reals import KINDS as kinds  # For start-up time.
    elif base in ("hexBinary", "base64Binary"):
        from .binaries import KINDS as kinds  # For start-up time.
    elif base == "duration":
        from .durations import KINDS as kinds  # For start-up time.
    else:
        from .moments import KINDS as kinds  # For start-up time.
    if base not in kinds:
        raise ValueError(f"{base!r} is not a built-in type of XSD 1.0")
    return kinds[base]


QNAME: Simple[str] = Simple("QName")
