"""Regular expressions over any kind of symbol, matched one symbol at a time.

Content models and XSD patterns are both written in these terms. Matching never backtracks, so
its time is linear in the input, whatever the expression.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator
from operator import le
from typing import Literal, NamedTuple, TypeAlias

_ENDLESS = 2**63


class Term(NamedTuple):
    """One symbol, or an arrangement of terms."""

    kind: Literal["symbol", "sequence", "choice", "all", "repeat"]
    optional: bool
    parts: tuple[Term, ...] = ()
    symbol: Hashable = None
    least: int = 1
    most: int | None = 1


Pending: TypeAlias = tuple[Term, ...]
"""What is still to be matched, in order."""


def symbol(value: Hashable) -> Term:
    return Term("symbol", False, symbol=value)


def sequence(*parts: Term) -> Term:
    return Term("sequence", all(part.optional for part in parts), parts)


def choice(*parts: Term) -> Term:
    return Term("choice", any(part.optional for part in parts), parts)


def any_order(*parts: Term) -> Term:
    return Term("all", all(part.optional for part in parts), parts)


def repeat(part: Term, least: int, most: int | None) -> Term:
    """Between `least` and `most` times; `None` is no limit."""
    if most == 0:
        return sequence()
    if part.optional:
        least = 0
    return Term("repeat", least == 0, (part,), least=least, most=most)


def can_end(pending: Pending) -> bool:
    return all(term.optional for term in pending)


def moves(pending: Pending) -> Iterator[tuple[Hashable, Pending]]:
    """Each symbol that may come next, with what is pending after it."""
    for index, term in enumerate(pending):
        if term.kind == "symbol":
            yield term.symbol, pending[index + 1 :]
        for head, tail in openings(term):
            for first, rest in moves(head):
                yield first, rest + tail + pending[index + 1 :]
        if not term.optional:
            return


def openings(term: Term) -> Iterable[tuple[Pending, Pending]]:
    """The ways into an arrangement: the terms that hold its first symbol, and those after them."""
    parts = term.parts
    match term.kind:
        case "sequence":
            return [(parts, ())]
        case "choice":
            return [((part,), ()) for part in parts]
        case "all":
            return [
                ((part,), (any_order(*parts[:index], *parts[index + 1 :]),))
                for index, part in enumerate(parts)
            ]
        case "repeat" if term.most == 1:
            return [(parts, ())]
        case "repeat":
            most = None if term.most is None else term.most - 1
            return [(parts, (repeat(parts[0], max(term.least - 1, 0), most),))]
    return ()


def essential(reached: Iterable[Pending]) -> dict[Hashable, Pending]:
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
