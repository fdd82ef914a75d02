"""Prose rules: what the specifications require beyond their schemas."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from .locator import in_secret

if TYPE_CHECKING:
    from .reader import Node, Reader


class Rule(NamedTuple):
    id: str
    code: int
    source: str
    says: str


class Breach(NamedTuple):
    rule: Rule
    fault: str
    place: str | None = None
    """A child's tag, `*` for any child, `@name` for an attribute; `None` is the element itself."""
    rank: int = 0
    """Which child of that name."""


Check: TypeAlias = Callable[[Any, Any], Iterator[Breach]]
"""A type's rules. It takes the binding and the frame that it is in."""


def pick(value: Any, *names: str) -> list[Any]:
    """Every value at the end of a path of fields, through lists and past what is absent."""
    found = [value]
    for name in names:
        values = (getattr(each, name, None) for each in found)
        found = [
            item
            for each in values
            for item in (each if isinstance(each, list | tuple) else [each])
            if item is not None
        ]
    return found


def report_breaches(cx: Reader, frame: object) -> None:
    faulty = {problem.path for problem in cx.problems}
    for check, obj, parent in cx.rules or ():
        children: dict[str, list[Node]] = {}
        for rule, fault, place, rank in check(obj, frame):
            node, attribute = parent, None
            if place and place.startswith("@"):
                attribute = place[1:]
            elif place:
                if place not in children:
                    children[place] = list(parent.iterchildren(place))
                node = children[place][rank] if rank < len(children[place]) else parent
            # A value that the schema has refused needs no second complaint.
            if faulty and cx.locator.path(node, attribute) in faulty:
                continue
            found = "a secret value" if in_secret(node) else fault
            says = rule.says.rstrip(".")
            cause = f"{found}. {says} ({rule.source})"
            cx.add(rule.code, node, cause, found, says, attribute=attribute, quote=True, rule=rule)
