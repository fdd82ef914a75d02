"""XSD patterns, run as automata whose states are made as the text reaches them."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from functools import cache
from operator import le
from typing import Any, TypeAlias, cast

from ..automaton import Pending, can_end, moves
from .characters import Test
from .pattern_syntax import read_pattern

State: TypeAlias = dict[str, Any]
"""Each character seen so far, to the next state. An exact dict, as that is quickest to index."""

# No character is spelt like these keys.
_ACCEPTS = "accepts"
_EXITS = "exits"

_MOST_ENTRIES = 20_000
"""How much one pattern may cache before it starts afresh: a few megabytes."""
_ENDLESS = 2**63


def check_pattern(pattern: str) -> None:
    """Raises `ValueError` with the cause if this is not an XSD regular expression."""
    read_pattern(pattern)


class Pattern:
    """Threads share it without a lock: at worst two of them make the same state."""

    def __init__(self, source: str) -> None:
        self.source = source
        self._term = read_pattern(source)
        self._forget()

    def matches(self, text: str) -> bool:
        state = self._start
        chars = iter(text)
        while True:
            try:
                for char in chars:
                    state = state[char]
            except KeyError:
                if not state[_EXITS]:
                    return False
                state = self._step(state, char)
            else:
                accepts: bool = state[_ACCEPTS]
                return accepts

    def _forget(self) -> None:
        self._entries = 0
        self._states: dict[Hashable, State] = {}
        self._start = self._state([(self._term,)])

    def _step(self, state: State, char: str) -> State:
        if self._entries > _MOST_ENTRIES:
            self._forget()
        # Characters that pass the same tests lead to the same state.
        exits = state[_EXITS]
        passed = "passed " + "".join(["1" if test(char) else "0" for test in exits])
        after: State | None = state.get(passed)
        if after is None:
            reached = [rest for test, rests in exits.items() if test(char) for rest in rests]
            after = state[passed] = self._state(reached)
        state[char] = after
        self._entries += 1
        return after

    def _state(self, reached: Iterable[Pending]) -> State:
        distinct = _essential(reached)
        name = frozenset(distinct)
        state = self._states.get(name)
        if state is None:
            exits: dict[Test, list[Pending]] = {}
            for pending in distinct.values():
                for test, rest in moves(pending):
                    exits.setdefault(cast(Test, test), []).append(rest)
            state = {_ACCEPTS: any(map(can_end, distinct.values())), _EXITS: exits}
            self._states[name] = state
            self._entries += 8 + 2 * sum(map(len, exits.values()))
        return state


def _essential(reached: Iterable[Pending]) -> dict[Hashable, Pending]:
    """Names each of these, dropping one that differs from another only by fewer repeats left.

    Otherwise a state of `(\\w+ ?){1,500}` would hold every count that the text allows.
    """
    by_shape: dict[Hashable, dict[tuple[int, ...], Pending]] = {}
    for pending in reached:
        # Only repeats are made anew on the way, and hashing a term would visit all its parts.
        shape = tuple(
            [
                (id(term.parts[0]), term.least) if term.kind == "repeat" else id(term)
                for term in pending
            ]
        )
        limits = tuple([term.most or _ENDLESS for term in pending])
        rivals = by_shape.setdefault(shape, {})
        if not any(all(map(le, limits, other)) for other in rivals):
            for other in [other for other in rivals if all(map(le, other, limits))]:
                del rivals[other]
            rivals[limits] = pending
    return {
        (shape, limits): pending
        for shape, rivals in by_shape.items()
        for limits, pending in rivals.items()
    }


@cache
def compiled(source: str) -> Pattern:
    """The one automaton for a pattern, however many types use it."""
    return Pattern(source)
