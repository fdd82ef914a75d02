"""Elements and attributes that the bindings have no place for, kept so that they can be relayed."""

from __future__ import annotations

from typing import NamedTuple

from lxml import etree

from .bindings import OWN_XML
from .document import open_document
from .locator import lineage
from .reader import Node, Reader


class Stray(NamedTuple):
    owner: tuple[tuple[str, int], ...]
    """The way down from the root: each step's tag, and its rank among siblings of that name."""
    place: int | str
    """An element's index among its siblings, or an attribute's name."""
    text: str

    def __repr__(self) -> str:
        return f"Stray(place={self.place!r})"  # The text may be a password.


def collect(cx: Reader) -> list[Stray]:
    strays = []
    indexes: dict[Node, int] = {}
    for node, attribute in cx.strays:
        steps = lineage(node)
        owner = tuple((str(step.tag), cx.locator.rank(step)[0]) for step in steps[1:])
        if attribute:
            strays.append(Stray(owner, attribute, node.get(attribute, "")))
            continue
        if node not in indexes:
            indexes.update((child, index) for index, child in enumerate(steps[-2]))
        strays.append(Stray(owner[:-1], indexes[node], cx.xml_of(node)))
    return strays


def restore(xml: str, strays: list[Stray]) -> str:
    """Puts strays back where they were. One whose owner has been removed goes with it."""
    root = open_document(xml, OWN_XML)[0]
    owners: dict[tuple[tuple[str, int], ...], Node] = {(): root}
    pending: list[tuple[tuple[str, int], ...]] = [()]
    for way in pending:
        ranks: dict[str, int] = {}
        for child in owners[way]:
            tag = str(child.tag)
            ranks[tag] = ranks.get(tag, -1) + 1
            pending.append((*way, (tag, ranks[tag])))
            owners[pending[-1]] = child
    children: dict[Node, list[Node]] = {}
    for stray in strays:
        if (owner := owners.get(stray.owner)) is None:
            continue
        if isinstance(stray.place, str):
            owner.set(stray.place, stray.text)
            continue
        if owner not in children:
            children[owner] = list(owner)
        element = open_document(stray.text, OWN_XML)[0]
        children[owner].insert(stray.place, element)
    for owner, elements in children.items():
        owner[:] = elements
    return etree.tostring(root, encoding="unicode")
