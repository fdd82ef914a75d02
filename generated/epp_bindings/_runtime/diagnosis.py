"""Says what is wrong with a list of children that its grammar refused."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Literal, NamedTuple

from . import automaton
from .automaton import Pending, Term
from .grammar import Grammar, State
from .registry import prefixed

if TYPE_CHECKING:
    from lxml.etree import _Element


class Misfit(NamedTuple):
    kind: Literal["unknown", "surplus", "misplaced", "missing"]
    child: _Element | None
    """`None` for something missing."""
    expected: str


def diagnose(node: _Element, grammar: Grammar) -> Iterator[Misfit]:
    """Each fault once: an element that is only out of order is not also missing."""
    state = grammar.start
    to_come = Counter(str(child.tag) for child in node)
    spare: Counter[str] = Counter()  # Reported already; each may fill a gap further on.
    late: Counter[str] = Counter()  # Passed over where they were due.
    seen: set[str] = set()

    def gaps(terms: Iterable[Term]) -> Iterator[Misfit]:
        for term in terms:
            names = [name for name, _ in automaton.moves((term,))]
            for supply in (spare, to_come - late):
                tags = (tag for tag in +supply if any(grammar.takes(n, tag) for n in names))
                if found := next(tags, None):
                    if supply is spare:
                        spare[found] -= 1
                    else:
                        late[found] += 1
                    break
            else:
                yield Misfit("missing", None, _either(grammar, names))

    for child in node:
        tag = str(child.tag)
        to_come[tag] -= 1
        if late[tag]:
            late[tag] -= 1
            yield Misfit("misplaced", child, _expected(state))
        elif following := state.after(tag):
            state = following
        elif leap := _shortest_leap(state, tag):
            yield from gaps(leap[0])
            state = grammar.state(leap[1], (leap[2],))
        elif not any(grammar.takes(name, tag) for name in grammar.names):
            yield Misfit("unknown", child, _expected(state))
        else:
            spare[tag] += 1
            again = tag in seen and (
                grammar.takes(state.name, tag)
                or not any(grammar.takes(name, tag) for name in grammar.lists)
            )
            yield Misfit("surplus" if again else "misplaced", child, _expected(state))
        seen.add(tag)
    least_missing = min(map(_required, state.ways), key=len)
    yield from gaps(least_missing)


def _shortest_leap(state: State, tag: str) -> tuple[Pending, str, Pending] | None:
    """The least that must be missing for a child with this tag to be in its place."""
    leaps = (leap for way in state.ways for leap in _leaps(way))
    fitting = (leap for leap in leaps if state.grammar.takes(leap[1], tag))
    return min(fitting, key=lambda leap: len(leap[0]), default=None)


def _leaps(pending: Pending) -> Iterator[tuple[Pending, str, Pending]]:
    """Like `automaton.moves`, but it passes over required terms too, and lists them."""
    passed: Pending = ()
    for index, term in enumerate(pending):
        if term.kind == "symbol":
            yield passed, str(term.symbol), pending[index + 1 :]
        for head, tail in automaton.openings(term):
            for inner, name, rest in _leaps(head):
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
