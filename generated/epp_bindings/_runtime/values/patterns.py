"""XSD patterns, run as automata whose states are made as the text reaches them."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from functools import cache
from typing import Any, TypeAlias, cast

from ..base.automaton import Pending, can_end, essential, moves
from .characters import Test
from .pattern_syntax import read_pattern

State: TypeAlias = dict[str, Any]
"""Each character seen so far, to the next state. An exact dict, as that is quickest to index."""

# No character is spelt like these keys.
_ACCEPTS = "accepts"
_EXITS = "exits"

_MOST_ENTRIES = 20_000
"""How much one pattern may cache before it starts afresh: a few megabytes."""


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
        chars, char = iter(text), ""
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
        distinct = essential(reached)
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


@cache
def compiled(source: str) -> Pattern:
    """The one automaton for a pattern, however many types use it."""
    return Pattern(source)
