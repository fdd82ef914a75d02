"""Runs the prose rules on a frame that has been read, and reports each at its element."""

from __future__ import annotations

from collections.abc import Container
from itertools import pairwise

from ..base.errors import skip_hint
from ..document.parsers import Node
from ..schema.locator import in_secret, name_of
from ..schema.rules import SECRET_FAULT, Place
from .reader import Reader

_Children = dict[tuple[Node, str], list[Node]]


def report_violations(cx: Reader, frame: object, skip: Container[str] = ()) -> None:
    faulty = {problem.path for problem in cx.problems}
    for check, obj, parent in cx.rules or ():
        children: _Children = {}
        for rule, said, place in check(obj, frame):
            if rule.id in skip:
                continue
            node, attribute = _follow(place, parent, children)
            # A value that the schema has refused needs no second complaint.
            if faulty and cx.locator.path(node, attribute) in faulty:
                continue
            found = SECRET_FAULT if in_secret(node) else str(said)
            says = rule.says.rstrip(".")
            subject = f"<{name_of(node)}>"
            clause = found if found.startswith(subject) else f"in {subject}, {found}"
            cause = f"{clause}. {says} ({rule.source}){skip_hint(rule.id)}"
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
