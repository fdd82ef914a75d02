"""Says what is wrong with a list of children that its grammar refused."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from ..base import automaton
from ..base.automaton import Pending, Term
from ..base.names import split
from ..base.namespaces import prefixed
from ..document.parsers import Node
from ..schema.grammar import Grammar, State


class Mismatch(NamedTuple):
    kind: Literal["unknown", "surplus", "misplaced", "missing", "replaced"]
    """`replaced` is a missing element for which the unknown one before it was meant."""
    child: Node | None
    """`None` for something missing."""
    expected: str


class _Step(NamedTuple):
    state: State
    passed: Pending
    """The required terms that the step leaves out."""


def diagnose(node: Node, grammar: Grammar) -> Iterator[Mismatch]:
    """Each fault once: an element that is only out of order, or misspelt, is not also missing."""
    return _Diagnosis(grammar, list(node)).mismatches()


class _Diagnosis:
    """Children are counted by their place: the tag or wildcard of the grammar that takes them."""

    def __init__(self, grammar: Grammar, children: list[Node]) -> None:
        self.grammar = grammar
        self.state = grammar.start
        self.children = children
        self.tags = [str(child.tag) for child in children]
        self.places = {tag: _place(grammar, tag) for tag in set(self.tags)}
        self.to_come = Counter(self.places[tag] for tag in self.tags)
        self.reported: Counter[object] = Counter()  # Each may fill a gap further on.
        self.late: Counter[object] = Counter()  # Missing where expected; they come later.
        self.unknown: Mismatch | None = None  # The child before, if it was unknown.
        self._steps: dict[tuple[State, str], _Step | None] = {}
        self._expectations: dict[State, str] = {}

    def mismatches(self) -> Iterator[Mismatch]:
        seen: set[str] = set()
        for index, (child, tag) in enumerate(zip(self.children, self.tags, strict=True)):
            place = self.places[tag]
            self.to_come[place] -= 1
            if place is None:
                self.unknown = Mismatch("unknown", child, self._expected())
                yield self.unknown
                continue
            if self.late[place]:
                self.late[place] -= 1
                yield Mismatch("misplaced", child, self._expected())
            elif (step := self._step(self.state, tag)) and not self._is_early(index, step.state):
                yield from self._gaps(step.passed)
                self.state = step.state
            else:
                self.reported[place] += 1
                again = tag in seen and self._is_full(tag)
                yield Mismatch("surplus" if again else "misplaced", child, self._expected())
            self.unknown = None
            seen.add(tag)
        least_missing = min(map(_required, self.state.ways), key=len)
        yield from self._gaps(least_missing)

    def _step(self, state: State, tag: str) -> _Step | None:
        if self.places[tag] is None:
            return None
        if (state, tag) not in self._steps:
            step = None
            if following := state.after(tag):
                step = _Step(following, ())
            elif skip := _shortest_skip(state, tag):
                step = _Step(self.grammar.state(skip[1], (skip[2],)), skip[0])
            self._steps[state, tag] = step
        return self._steps[state, tag]

    def _is_early(self, index: int, with_it: State) -> bool:
        """Whether taking this child would put the next two out of place, and leaving it not."""
        following = self.tags[index + 1 : index + 3]
        if len(following) < 2 or any(self._step(with_it, tag) for tag in following):
            return False
        first = self._step(self.state, following[0])
        return bool(first and self._step(first.state, following[1]))

    def _is_full(self, tag: str) -> bool:
        takes = self.grammar.takes
        return takes(self.state.name, tag) or not any(takes(n, tag) for n in self.grammar.lists)

    def _gaps(self, terms: Iterable[Term]) -> Iterator[Mismatch]:
        for term in terms:
            names = [name for name, _ in automaton.moves((term,))]
            places = [self.grammar.tags(name) for name in names]
            if place := next((each for each in places if self.reported[each]), None):
                self.reported[place] -= 1
            elif place := next((e for e in places if self.to_come[e] > self.late[e]), None):
                self.late[place] += 1
            else:
                expected = _either(self.grammar, names)
                replaced = self.unknown and _is_meant(self.unknown, expected, places)
                yield Mismatch("replaced" if replaced else "missing", None, expected)
            self.unknown = None

    def _expected(self) -> str:
        if self.state not in self._expectations:
            self._expectations[self.state] = _expected(self.state)
        return self._expectations[self.state]


def _place(grammar: Grammar, tag: str) -> object:
    return next((grammar.tags(name) for name in grammar.names if grammar.takes(name, tag)), None)


def _is_meant(unknown: Mismatch, expected: str, places: Iterable[object]) -> bool:
    """Whether nothing else could stand where the unknown child does, or its name is a near miss."""
    from difflib import get_close_matches  # For start-up time.

    if unknown.expected == expected or unknown.child is None:
        return True
    names = [split(place)[1].lower() for place in places if isinstance(place, str)]
    return bool(get_close_matches(split(str(unknown.child.tag))[1].lower(), names, cutoff=0.75))


def _shortest_skip(state: State, tag: str) -> tuple[Pending, str, Pending] | None:
    """The least that must be missing for a child with this tag to be in its place."""
    skips = (skip for way in state.ways for skip in _skips(way))
    fitting = (skip for skip in skips if state.grammar.takes(skip[1], tag))
    return min(fitting, key=lambda skip: len(skip[0]), default=None)


def _skips(pending: Pending) -> Iterator[tuple[Pending, str, Pending]]:
    """Like `automaton.moves`, but it passes over required terms too, and lists them."""
    passed: Pending = ()
    for index, term in enumerate(pending):
        if term.kind == "symbol":
            yield passed, str(term.symbol), pending[index + 1 :]
        for head, tail in automaton.openings(term):
            for inner, name, rest in _skips(head):
                yield passed + inner, name, rest + tail + pending[index + 1 :]
        passed += _required((term,))


def _required(pending: Pending) -> Pending:
    """The symbols and choices that cannot be left out."""
    found: Pending = ()
    for term in pending:
        if not term.optional:
            found += (term,) if term.kind in ("symbol", "choice") else _required(term.parts)
    return found


def _expected(state: State) -> str:
    names = [name for name, _ in state.moves()]
    if not names:
        return "no more elements"
    return _either(state.grammar, names) + (", or no more elements" if state.complete else "")


def _either(grammar: Grammar, names: Iterable[object]) -> str:
    tags = (grammar.tags(name) for name in dict.fromkeys(names))
    return either(f"<{prefixed(t)}>" if isinstance(t, str) else t.describe() for t in tags)


def either(options: Iterable[str]) -> str:
    *others, last = list(options) or ["nothing"]
    return f"{', '.join(others)} or {last}" if others else last
