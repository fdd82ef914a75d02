"""Finds the declaration of each child. Children of one name may differ, as in their defaults."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from lxml import etree

Declaration: TypeAlias = etree._Element | None
"""`None` for a child in a wildcard that no schema declares."""


@dataclass(frozen=True)
class Leaf:
    """An element or a wildcard."""

    takes: Callable[[str], bool]
    declaration_of: Callable[[str], Declaration]


@dataclass(frozen=True)
class Particle:
    parts: "Leaf | tuple[Particle, ...]"
    is_choice: bool = False
    least: int = 1
    most: int | None = 1


_Matched: TypeAlias = "tuple[Declaration, _Matched] | None"
"""The declarations so far, last first."""
_Positions: TypeAlias = dict[int, _Matched]
"""How many children may have been matched by now, and how."""


def declarations(model: Particle, tags: Sequence[str]) -> list[Declaration] | None:
    """One for each tag, or `None` if the children do not fit the model."""
    reached = _repeated(model, {0: None}, tags)
    if len(tags) not in reached:
        return None
    found, matched = [], reached[len(tags)]
    while matched:
        found.append(matched[0])
        matched = matched[1]
    return found[::-1]


def _repeated(particle: Particle, starts: _Positions, tags: Sequence[str]) -> _Positions:
    # More rounds than there are children can only match nothing.
    least = min(particle.least, len(tags) + 1)
    for _ in range(least):
        starts = _once(particle, starts, tags)
    reached, rounds = dict(starts), particle.least
    while starts and (particle.most is None or rounds < particle.most):
        starts = {at: how for at, how in _once(particle, starts, tags).items() if at not in reached}
        reached |= starts
        rounds += 1
    return reached


def _once(particle: Particle, starts: _Positions, tags: Sequence[str]) -> _Positions:
    if isinstance(leaf := particle.parts, Leaf):
        return {
            at + 1: (leaf.declaration_of(tags[at]), how)
            for at, how in starts.items()
            if at < len(tags) and leaf.takes(tags[at])
        }
    if not particle.is_choice:
        for part in leaf:
            starts = _repeated(part, starts, tags)
        return starts
    reached: _Positions = {}
    for part in reversed(leaf):
        reached |= _repeated(part, starts, tags)
    return reached
