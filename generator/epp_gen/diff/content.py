"""Compares two content models by the sequences of children that each allows."""

from collections import deque
from collections.abc import Callable, Iterator
from itertools import groupby
from typing import Any

from epp_gen.diff.changes import Note, breaks, keeps
from epp_gen.model import Element, Group, Particle, local_name
from epp_gen.runtime import runtime_module

_MOST_STATES = 2_000
_WILDCARD = "*"


class _TooManyStates(Exception):
    """Large counts, or a large `all` group, have more states than are worth visiting."""


def compare_content(
    old: Particle | None, new: Particle | None, rename: Callable[[str], str]
) -> Iterator[Note]:
    """At most one note, with an example. `rename` gives the new name of an old element."""
    before, after = _term(old, rename), _term(new, str)
    if before == after:
        return
    try:
        if (lost := _only_in(before, after)) is not None:
            yield breaks(f"no longer allows {_spelled(lost)}")
        elif (gained := _only_in(after, before)) is not None:
            yield keeps(f"now also allows {_spelled(gained)}")
    except _TooManyStates:
        if not _contains(_as_sequence(after), _as_sequence(before)):
            yield breaks("its children have other counts or another order")


def _term(particle: Particle | None, rename: Callable[[str], str]) -> Any:
    automaton = runtime_module("base.automaton")
    if particle is None:
        return automaton.repeat(automaton.sequence(), 1, 1)
    if isinstance(group := particle.term, Group):
        arrange = getattr(automaton, "any_order" if group.kind == "all" else group.kind)
        term = arrange(*(_term(each, rename) for each in group.particles))
    else:
        term = automaton.symbol(rename(group.name) if isinstance(group, Element) else _WILDCARD)
    return automaton.repeat(term, particle.least, particle.most)


def _only_in(first: Any, second: Any) -> tuple[str, ...] | None:
    """The shortest sequence that the first model allows and the second does not."""
    automaton = runtime_module("base.automaton")
    start = ((first,), frozenset([(second,)]))
    paths: dict[Any, tuple[str, ...]] = {start: ()}
    pending = deque([start])
    while pending:
        one, others = state = pending.popleft()
        if automaton.can_end(one) and not any(map(automaton.can_end, others)):
            return paths[state]
        moves = [move for other in others for move in automaton.moves(other)]
        for symbol, rest in automaton.moves(one):
            ways = automaton.essential(after for taken, after in moves if taken == symbol)
            if (following := (rest, frozenset(ways.values()))) not in paths:
                paths[following] = (*paths[state], symbol)
                pending.append(following)
        if len(paths) > _MOST_STATES:
            raise _TooManyStates
    return None


def _as_sequence(term: Any) -> Any:
    """The model drops a sequence of one part, which the other version may still have."""
    automaton = runtime_module("base.automaton")
    if term.parts[0].kind == "sequence":
        return term
    return automaton.repeat(automaton.sequence(term), 1, 1)


def _contains(new: Any, old: Any) -> bool:
    """Whether the new repeat is the old one with wider counts or more optional parts."""
    if new.least > old.least or (new.most is not None and (old.most or new.most + 1) > new.most):
        return False
    outer, inner = new.parts[0], old.parts[0]
    if (outer.kind, outer.symbol) != (inner.kind, inner.symbol):
        return False
    spare = list(outer.parts)
    skipped = []
    for part in inner.parts:
        index = next((i for i, each in enumerate(spare) if _contains(each, part)), None)
        if index is None:
            return False
        del spare[index]
        if outer.kind == "sequence":
            skipped += spare[:index]
            del spare[:index]
    return outer.kind == "choice" or all(each.optional for each in (*skipped, *spare))


def _spelled(children: tuple[str, ...]) -> str:
    if not children:
        return "empty content"
    runs = ((name, len(list(run))) for name, run in groupby(children))
    names = (
        ("any element" if name == _WILDCARD else local_name(name)) + f" {count} times" * (count > 1)
        for name, count in runs
    )
    return f"the children {', '.join(names)}"
