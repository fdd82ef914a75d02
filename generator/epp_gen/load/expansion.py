"""Rejects definitions that are circular, or too deep or large once they are expanded.

An element's type is not a part of the type that contains the element, so it is not followed: types
may be recursive in that way.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from epp_gen.faults import Place
from epp_gen.load.assembly import Namespaces
from epp_gen.load.components import Node, Targets
from epp_gen.load.limits import MAX_CHAIN, MAX_EXPANSION, MAX_TOTAL_EXPANSION
from epp_gen.load.names import XS, kind_of
from epp_gen.load.sources import Report

_DEFINITIONS = {XS + kind for kind in ("simpleType", "complexType", "group", "attributeGroup")}
_LEVELS = _DEFINITIONS | {XS + kind for kind in ("sequence", "choice", "all", "element")}
_LEAVES = {XS + kind for kind in ("element", "attribute", "any", "anyAttribute")}
_WRAPPERS = {
    XS + kind
    for kind in ("simpleContent", "complexContent", "restriction", "extension", "list", "union")
}
_FOLLOWED = _LEVELS | _LEAVES | _WRAPPERS


@dataclass(frozen=True)
class _Extent:
    depth: int
    size: int


_REPORTED = _Extent(0, 0)


def check_expansion(namespaces: Namespaces, targets: Targets, report: Report) -> dict[Node, int]:
    """Returns how many levels each part of a definition is built on."""
    extents: dict[Node, _Extent] = {}
    total = 0
    for part in (part for parts in namespaces.values() for part in parts):
        for element in part.source.elements:
            node = Node(part, element)
            if not (_is_definition(node) or _is_global_element(node)):
                continue
            _measure(node, targets, extents, report)
            total += extents[node].size
            if total > MAX_TOTAL_EXPANSION:
                report.fault(
                    _place(node),
                    f"by here the set's types have more than {MAX_TOTAL_EXPANSION:,} parts in all, "
                    "which is the limit",
                    "Build fewer schemas at once.",
                )
                report.incomplete.update(namespaces)
                return {}
    return {node: extent.depth for node, extent in extents.items()}


def _is_definition(node: Node) -> bool:
    return node.element.tag in _DEFINITIONS and node.element.get("ref") is None


def _is_global_element(node: Node) -> bool:
    return node.element.tag == XS + "element" and node.element.getparent() is node.part.source.root


def _built_on(node: Node, targets: Targets) -> list[Node]:
    if _is_global_element(node):
        return [head for head in targets.get(node, ()) if _is_global_element(head)]
    if node.element.tag in _LEAVES:
        return []
    children = (Node(node.part, child) for child in node.element if child.tag in _FOLLOWED)
    return [*children, *targets.get(node, ())]


def _measure(start: Node, targets: Targets, extents: dict[Node, _Extent], report: Report) -> None:
    """Depth first, without recursion, since the depth is not yet known to be safe."""
    path: dict[Node, tuple[list[Node], Iterator[Node]]] = {}
    stack: list[Node] = []

    def enter(node: Node) -> None:
        below = _built_on(node, targets)
        path[node] = below, iter(below)
        stack.append(node)

    if start not in extents:
        enter(start)
    while stack:
        below, waiting = path[stack[-1]]
        following = next(waiting, None)
        if following is None:
            node = stack.pop()
            del path[node]
            extents[node] = _extent(node, [extents.get(n, _REPORTED) for n in below], report)
        elif following in path:
            report.fault(
                _place(stack[-1]),
                f"{_describe(following)} is defined in terms of itself",
                "Break the cycle. Only an element's type may refer back to the type that contains it.",
            )
        elif following not in extents:
            enter(following)


def _extent(node: Node, below: list[_Extent], report: Report) -> _Extent:
    tag, is_reference = node.element.tag, node.element.get("ref") is not None
    depth = max((extent.depth for extent in below), default=0)
    depth += tag in _LEVELS and not is_reference
    size = sum(extent.size for extent in below) + (tag not in _WRAPPERS)
    if not (_is_definition(node) or _is_global_element(node)):
        return _Extent(depth, size)
    if depth > MAX_CHAIN:
        cause = f"is built on types and groups more than {MAX_CHAIN} deep"
        hint = "Merge some of the steps."
    elif size > MAX_EXPANSION:
        cause = f"has more than {MAX_EXPANSION:,} parts, with its groups and base types written out"
        hint = "Use maxOccurs in place of repeated groups, or move parts into a child element."
    else:
        return _Extent(depth, size)
    report.fault(_place(node), f"{_describe(node)} {cause}, which is the limit", hint)
    return _REPORTED


def _place(node: Node) -> Place:
    return node.part.source.place(node.element)


def _describe(node: Node) -> str:
    kind, name = kind_of(node.element), node.element.get("name")
    return f"the {kind} '{name}'" if name else f"this {kind}"
