"""Content models: which children an element may have, and in what order."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, Protocol

from ..base import automaton
from ..base.automaton import Pending, Term
from ..base.names import join
from ..document.parsers import Node

_TOKEN = re.compile(r"\{\d+,\d*\}|[(),|&?*+]|[^\s(),|&?*+{]+")
_GROUPS = {",": automaton.sequence, "|": automaton.choice, "&": automaton.any_order}
_COUNTS = {"?": (0, 1), "*": (0, None), "+": (1, None)}
# A frame chooses the states and tags that are visited, so it must not choose how many are kept.
_MOST_STATES = 512
_MOST_TAGS = 256


class Tags(Protocol):
    """The element names that one place in a content model takes."""

    def takes(self, tag: str) -> bool: ...

    def describe(self) -> str: ...


class Grammar:
    """A content model, written as in a DTD, with `{2,5}` for counts and `&` for any order.

    A name is an element in `namespace`, unless `others` gives its tag or its tags. A name that
    stands for two places has a suffix such as `#2` in the second.
    """

    def __init__(self, namespace: str, model: str, others: Mapping[str, str | Tags] = {}) -> None:
        self.namespace = namespace
        self.others = others
        self.lists: set[str] = set()
        """The names that may occur more than once."""
        self._states: dict[tuple[str, tuple[Pending, ...]], State] = {}
        names: list[str] = []
        term = self._group(iter(_TOKEN.findall(model)), names)
        self.names = list(dict.fromkeys(names))
        self.start = self.state("", ((term,),))

    def _group(self, tokens: Iterator[str], names: list[str]) -> Term:
        parts: list[Term] = []
        operator, first_name = ",", 0
        for token in tokens:
            if token == ")":
                break
            if token in _GROUPS:
                operator = token
            elif token in _COUNTS or token.startswith("{"):
                least, most = _COUNTS.get(token) or _counts(token)
                parts[-1] = automaton.repeat(parts[-1], least, most)
                if most != 1:
                    self.lists.update(names[first_name:])
            elif token == "(":
                first_name = len(names)
                parts.append(self._group(tokens, names))
            else:
                first_name = len(names)
                # Interned, so that the readers' comparisons are by identity.
                names.append(sys.intern(token))
                parts.append(automaton.symbol(names[-1]))
        return _GROUPS[operator](*parts)

    def tags(self, name: Any) -> str | Tags:
        return self.others.get(name) or join(self.namespace, name.partition("#")[0])

    def takes(self, name: Any, tag: str) -> bool:
        tags = self.tags(name)
        return tags == tag if isinstance(tags, str) else tags.takes(tag)

    @cached_property
    def takers(self) -> dict[str, list[str]]:
        """The names that take each tag that the model spells out."""
        spelt = (tag for tag in map(self.tags, self.names) if isinstance(tag, str))
        return {tag: [name for name in self.names if self.takes(name, tag)] for tag in spelt}

    @cached_property
    def open_places(self) -> list[tuple[str, Tags]]:
        """The names that take more than one tag."""
        places = ((name, self.tags(name)) for name in self.names)
        return [(name, tags) for name, tags in places if not isinstance(tags, str)]

    def state(self, name: str, ways: tuple[Pending, ...]) -> State:
        if state := self._states.get((name, ways)):
            return state
        state = State(self, name, ways, kept=len(self._states) < _MOST_STATES)
        if state.kept:
            self._states[name, ways] = state
        return state


def _counts(token: str) -> tuple[int, int | None]:
    least, most = token[1:-1].split(",")
    return int(least), int(most) if most else None


class State:
    """How far an element's children have got in its grammar. Built on first use, then shared."""

    __slots__ = ("complete", "grammar", "kept", "name", "next", "ways")

    def __init__(
        self, grammar: Grammar, name: str, ways: tuple[Pending, ...], *, kept: bool
    ) -> None:
        self.grammar = grammar
        self.name = name
        """The grammar's name for the child that led here."""
        self.ways = ways
        self.kept = kept
        self.complete = any(map(automaton.can_end, ways))
        self.next: dict[object, State] = {}

    def moves(self) -> Iterator[tuple[Any, Pending]]:
        return (move for way in self.ways for move in automaton.moves(way))

    def after(self, tag: str) -> State | None:
        """The state after a child with this tag, or `None` if it cannot come here."""
        if known := self.next.get(tag):
            return known
        taken = [move for move in self.moves() if self.grammar.takes(move[0], tag)]
        if not taken:
            return None
        ways = tuple(dict.fromkeys(rest for _, rest in taken))
        if len(ways) > 1:
            ways = tuple(automaton.essential(ways).values())
        state = self.grammar.state(taken[0][0], ways)
        if state.kept and len(self.next) < _MOST_TAGS and len(tag) < 256:
            self.next[tag] = state
        return state

    def step(self, child: Node) -> State:
        return self.after(str(child.tag)) or Lost(self.grammar).catch_up(child)


class Lost(State):
    """The state after a child was out of place. Children are then known by their names alone."""

    __slots__ = ("seen",)

    def __init__(self, grammar: Grammar) -> None:
        super().__init__(grammar, "", (), kept=False)
        self.seen: set[str] = set()

    def catch_up(self, child: Node) -> State:
        for earlier in reversed(list(child.itersiblings(preceding=True))):
            self.step(earlier)
        return self.step(child)

    def step(self, child: Node) -> State:
        """Names the child, unless it is unknown or its one place is taken: the first one wins."""
        grammar, tag = self.grammar, str(child.tag)
        names = grammar.takers.get(tag) or [n for n, tags in grammar.open_places if tags.takes(tag)]
        self.name = ""
        for name in names:
            if name in grammar.lists or name not in self.seen:
                self.name = name
                self.seen.add(name)
                break
        return self
