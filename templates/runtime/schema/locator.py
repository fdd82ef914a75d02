"""Describes places in a frame, without giving away its secrets."""

from __future__ import annotations

from collections import Counter

from lxml import etree

from ..._index import NAMESPACES
from ..base.names import XML_NAMESPACE, XSI, split
from ..base.namespaces import is_secret, prefixed
from ..document.parsers import Node

_LONGEST_QUOTE = 80
_LONGEST_ECHO = 300


class _Siblings:
    """Numbers one parent's children, each once, and only as far as is needed."""

    def __init__(self, parent: Node) -> None:
        self._rest = iter(parent)
        self._ranks: dict[Node, int] = {}
        self._counts: Counter[object] = Counter()

    def rank(self, node: Node) -> int:
        while node not in self._ranks:
            self._number(next(self._rest))
        return self._ranks[node]

    def has_several(self, tag: object) -> bool:
        while self._counts[tag] < 2 and (child := next(self._rest, None)) is not None:
            self._number(child)
        return self._counts[tag] > 1

    def _number(self, child: Node) -> None:
        tag = child.tag
        self._ranks[child] = self._counts[tag]
        self._counts[tag] += 1


class Locator:
    """Finds paths in one frame. Many problems still take linear time."""

    def __init__(self) -> None:
        self._families: dict[Node, _Siblings] = {}

    def _siblings(self, node: Node) -> _Siblings | None:
        if (parent := node.getparent()) is None:
            return None
        if parent not in self._families:
            self._families[parent] = _Siblings(parent)
        return self._families[parent]

    def rank(self, node: Node) -> int:
        """Which one the node is among its siblings of that name, from 0."""
        siblings = self._siblings(node)
        return siblings.rank(node) if siblings else 0

    def path(self, node: Node, attribute: str | None = None) -> str:
        steps = []
        for step in lineage(node):
            steps.append(name_of(step))
            if (siblings := self._siblings(step)) and siblings.has_several(step.tag):
                steps[-1] += f"[{siblings.rank(step) + 1}]"
        if attribute:
            steps.append("@" + attribute_name(attribute))
        return "/" + "/".join(steps)


def lineage(node: Node) -> list[Node]:
    """The root first, the node last."""
    return [*reversed(list(node.iterancestors())), node]


def name_of(node: Node) -> str:
    namespace, local = split(str(node.tag))
    if namespace in NAMESPACES:
        return shorten(prefixed(str(node.tag)))
    return shorten(f"{node.prefix}:{local}" if node.prefix else local)


def attribute_name(name: str) -> str:
    name = name.replace(f"{{{XML_NAMESPACE}}}", "xml:")
    return shorten(name.replace(XSI, "xsi:") if name.startswith(XSI) else prefixed(name))


def in_secret(node: Node) -> bool:
    return any(is_secret(str(step.tag)) for step in lineage(node))


def shorten(text: str, most: int = _LONGEST_QUOTE) -> str:
    return text if len(text) <= most else text[: most - 3] + "..."


def without_children(node: Node, *, with_values: bool) -> str:
    """The element as XML, for an error response to echo.

    Only a value that was found faulty is worth repeating. A misspelt element may be a password.
    """
    namespace, local = split(str(node.tag))
    prefix = NAMESPACES[namespace].prefix if namespace in NAMESPACES else node.prefix
    try:
        copy = etree.Element(node.tag, nsmap={prefix or None: namespace} if namespace else None)
    except ValueError:  # libxml2 reads some namespace names that lxml will not write.
        return f"<{local}/>"
    if with_values and not in_secret(node):
        for name, value in node.items()[:16]:
            if "}" not in name and not is_secret(name):
                copy.set(name, shorten(value, _LONGEST_ECHO))
        if node.text and not len(node):
            copy.text = shorten(node.text, _LONGEST_ECHO)
    xml = etree.tostring(copy, encoding="unicode")
    # Otherwise it would fall into the default namespace of the response.
    return xml if namespace else xml.replace(local, f'{local} xmlns=""', 1)
