"""Describes places in a frame, without giving away its secrets."""

from __future__ import annotations

from collections import Counter

from lxml import etree

from .._index import NAMESPACES
from .names import XML_NAMESPACE, XSI, split
from .registry import is_secret, prefixed

_LONGEST_QUOTE = 80
_LONGEST_ECHO = 300


class Locator:
    """Numbers each parent's children once, so that many problems still take linear time."""

    def __init__(self) -> None:
        self._ranks: dict[etree._Element, tuple[int, int]] = {}

    def rank(self, node: etree._Element) -> tuple[int, int]:
        """Which one the node is among its siblings of that name, from 0, and their number."""
        parent = node.getparent()
        if parent is None:
            return 0, 1
        if node not in self._ranks:
            totals = Counter(child.tag for child in parent)
            seen: Counter[object] = Counter()
            for child in parent:
                self._ranks[child] = seen[child.tag], totals[child.tag]
                seen[child.tag] += 1
        return self._ranks[node]

    def path(self, node: etree._Element, attribute: str | None = None) -> str:
        steps = []
        for step in lineage(node):
            index, total = self.rank(step)
            steps.append(name_of(step) + (f"[{index + 1}]" if total > 1 else ""))
        if attribute:
            steps.append("@" + attribute_name(attribute))
        return "/" + "/".join(steps)


def lineage(node: etree._Element) -> list[etree._Element]:
    """The root first, the node last."""
    return [*reversed(list(node.iterancestors())), node]


def name_of(node: etree._Element) -> str:
    namespace, local = split(str(node.tag))
    if namespace in NAMESPACES:
        return shorten(prefixed(str(node.tag)))
    return shorten(f"{node.prefix}:{local}" if node.prefix else local)


def attribute_name(name: str) -> str:
    name = name.replace(f"{{{XML_NAMESPACE}}}", "xml:")
    return shorten(name.replace(XSI, "xsi:") if name.startswith(XSI) else prefixed(name))


def in_secret(node: etree._Element) -> bool:
    return any(is_secret(str(step.tag)) for step in lineage(node))


def shorten(text: str, most: int = _LONGEST_QUOTE) -> str:
    return text if len(text) <= most else text[: most - 3] + "..."


def echo(node: etree._Element, *, with_values: bool) -> str:
    """The element without its children, for an error response.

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
    # Else it would fall into the default namespace of the response.
    return xml if namespace else xml.replace(local, f'{local} xmlns=""', 1)
