"""Prose rules: what the specifications require beyond their schemas."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from .locator import in_secret, name_of

if TYPE_CHECKING:
    from .reader import Node, Reader

Place: TypeAlias = tuple[str | int, ...]
"""The way down from a type's element: tags, each with its rank if it repeats, then any `@name`."""
_Children: TypeAlias = "dict[tuple[Node, str], list[Node]]"

SECRET_FAULT = "a secret value is at fault"
"""Stands for what a check says about a secret, which may quote it."""


class Rule(NamedTuple):
    id: str
    code: int
    source: str
    says: str


class Breach(NamedTuple):
    rule: Rule
    fault: str
    place: Place = ()


Check: TypeAlias = Callable[[Any, Any], Iterator[Breach]]
"""A type's rules. It takes the binding and the frame that it is in."""


def pick(value: Any, *names: str) -> list[Any]:
    """Every value at the end of a path of fields, through lists and past what is absent."""
    found = value if isinstance(value, list) else [value]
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
        children: _Children = {}
        for rule, fault, place in check(obj, frame):
            node, attribute = _follow(place, parent, children)
            # A value that the schema has refused needs no second complaint.
            if faulty and cx.locator.path(node, attribute) in faulty:
                continue
            found = SECRET_FAULT if in_secret(node) else str(fault)
            says = rule.says.rstrip(".")
            subject = f"<{name_of(node)}>"
            clause = found if found.startswith(subject) else f"in {subject}, {found}"
            cause = f"{clause}. {says} ({rule.source})"
            cx.add(rule.code, node, cause, found, says, attribute=attribute, quote=True, rule=rule)


def _follow(place: Place, node: Node, children: _Children) -> tuple[Node, str | None]:
    """The element at a place, and its attribute if the place ends in one."""
    for step, following in pairwise((*place, 0)):
        if isinstance(step, int):
            continue
        if step.startswith("@"):
            # An attribute that is left to its default has no place of its own.
            return node, step[1:] if step[1:] in node.attrib else None
        if (node, step) not in children:
            children[node, step] = list(node.iterchildren(step))
        named, rank = children[node, step], following if isinstance(following, int) else 0
        if rank >= len(named):
            break
        node = named[rank]
    return node, None
