"""The shortest ways through an automaton: text for a pattern, and children for a grammar."""

from __future__ import annotations

import string
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import lru_cache
from heapq import heappop, heappush
from itertools import chain, count, product
from math import inf
from typing import Any, TypeVar

from ..base.automaton import Pending, Term, moves
from ..schema.grammar import Grammar
from ..values.characters import Test
from ..values.pattern_syntax import read_pattern

S = TypeVar("S", bound=Hashable)
T = TypeVar("T")

_InText = tuple[tuple[Pending, ...], int]
"""What is left of each pattern, and of the length."""
_InChildren = tuple[Pending, int, str]
"""What is left of the grammar, how many kept children are placed, and a tag that is still due."""

_MOST_STEPS = 20_000


def _least(terms: Iterable[Term]) -> float:
    """How many symbols the terms need."""
    total = 0.0
    for term in terms:
        if term.kind == "symbol":
            total += 1
        elif term.kind == "choice":
            total += min((_least([part]) for part in term.parts), default=inf)
        elif not term.optional:
            total += term.least * _least(term.parts)
    return total


def _search(
    start: S, steps: Callable[[S], Iterable[tuple[T, int, S]]], left: Callable[[S], float]
) -> list[T] | None:
    """A* search for a state with nothing `left`. A step is its label, its cost and its end."""
    order = count()
    seen: set[S] = set()
    queue: list[tuple[float, int, int, S, list[T]]] = [(left(start), 0, next(order), start, [])]
    while queue and len(seen) < _MOST_STEPS:
        total, saved, _, state, path = heappop(queue)
        if total == inf or state in seen:
            continue
        if not left(state):
            return path
        seen.add(state)
        for label, cost, after in steps(state):
            # Of two equal estimates, the one that has got further goes first.
            spent = cost - saved
            heappush(queue, (spent + left(after), -spent, next(order), after, [*path, label]))
    return None


def matching_text(patterns: Sequence[str], length: int, preferred: str) -> str | None:
    """Text of at least this length that matches every pattern, in the preferred characters."""

    def steps(state: _InText) -> Iterator[tuple[str, int, _InText]]:
        for ways in product(*map(moves, state[0])):
            tests, rests = zip(*ways, strict=True)
            if char := _character(tests, preferred):
                # A type may collapse white space, which would shorten the text.
                yield char, 1 + char.isspace(), (rests, max(state[1] - 1, 0))

    def left(state: _InText) -> float:
        return max(state[1], *map(_least, state[0]))

    start: _InText = tuple((read_pattern(each),) for each in patterns), length
    found = _search(start, steps, left)
    return None if found is None else "".join(found)


@lru_cache(256)
def _character(tests: tuple[Test, ...], preferred: str) -> str:
    usual = preferred + string.ascii_letters + string.digits + string.punctuation
    others = map(chr, chain(range(0xA1, 0xD800), range(0xE000, 0xFFFE), range(0x10000, 0x20000)))
    passing = (c for c in chain(usual, " \t\n", others) if all(test(c) for test in tests))
    return next(passing, "")


def complete_children(
    grammar: Grammar, kept: Sequence[str], options: dict[str, tuple[str, int]], wanted: str = ""
) -> list[str | None] | None:
    """The tags that a grammar needs around those in `kept`, each of which is `None` in the result.

    `options` has the tag to use for each name, and its cost. The tag `wanted` must be among them.
    """

    def steps(state: _InChildren) -> Iterator[tuple[str | None, int, _InChildren]]:
        pending, done, due = state
        name: Any
        for name, rest in moves(pending):
            if done < len(kept) and grammar.takes(name, kept[done]):
                yield None, 1, (rest, done + 1, due)
            if due and grammar.takes(name, due):
                yield due, 1, (rest, done, "")
            if name in options:
                yield *options[name], (rest, done, due)

    def left(state: _InChildren) -> float:
        return max(_least(state[0]), len(kept) - state[1] + bool(state[2]))

    return _search((grammar.start.ways[0], 0, wanted), steps, left)
