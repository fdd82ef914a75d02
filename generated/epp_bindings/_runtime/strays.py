"""Elements and attributes that the bindings have no place for, kept so that they can be relayed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from lxml import etree

from .bindings import OWN_XML, RawElement
from .document import open_document
from .errors import BAD_STRUCTURE, InvalidFrame, Problem
from .locator import lineage, name_of
from .names import NO_DEFAULT, SPACE, add_to_start_tag
from .reader import Node, Reader

Way = tuple[tuple[str, int], ...]


class Stray(NamedTuple):
    owner: Way
    """The way down from the root: each step's tag, and its rank among siblings of that name."""
    place: int | str
    """An element's index among its siblings, or an attribute's name."""
    text: str

    def __repr__(self) -> str:
        return f"Stray(place={self.place!r})"  # The text may be a password.


def collect(cx: Reader) -> list[Stray]:
    strays = []
    indexes: dict[Node, int] = {}
    ways: dict[Node, Way] = {}

    def way_to(owner: Node) -> Way:
        if owner not in ways:
            steps = lineage(owner)[1:]
            ways[owner] = tuple((str(step.tag), cx.locator.rank(step)) for step in steps)
        return ways[owner]

    for node, attribute in cx.strays:
        if attribute:
            strays.append(Stray(way_to(node), attribute, node.get(attribute, "")))
        elif (parent := node.getparent()) is not None:
            if node not in indexes:
                indexes.update((child, index) for index, child in enumerate(parent))
            xml = cx.xml_of(node)
            if None not in node.nsmap:  # Else it could fall into the envelope's default namespace.
                xml = add_to_start_tag(xml, NO_DEFAULT)
            strays.append(Stray(way_to(parent), indexes[node], xml))
    return strays


def payloads(strays: list[Stray]) -> Iterator[RawElement]:
    """What a frame holds beside its `resData` or `extension`, or in a second one of these."""
    for owner, place, xml in strays:
        if len(owner) == 1 and isinstance(place, int):
            yield RawElement(xml)
            for child in open_document(xml, OWN_XML, forgiving=True)[0]:
                yield RawElement(etree.tostring(child, encoding="unicode", with_tail=False))


def restore(xml: str, strays: list[Stray]) -> str:
    """Puts strays back where they were. One whose owner has been removed goes with it."""
    root = open_document(xml, OWN_XML, forgiving=True)[0]
    owners = _owners(root, strays)
    children: dict[Node, list[tuple[int, int]]] = {}
    for number, (way, place, _) in enumerate(strays):
        if (owner := owners.get(way)) is None:
            continue
        if isinstance(place, int):
            children.setdefault(owner, []).append((place, number))
        else:
            _set_attribute(owner, place, strays[number].text)
    for owner, places in children.items():
        _mark_places(owner, sorted(places))
    # Elements go in as text, because lxml rewrites the prefixes of one that it moves.
    marked = etree.tostring(root, encoding="unicode")
    return re.sub(r"<!--(\d+)-->", lambda mark: strays[int(mark[1])].text, marked)


def _owners(root: Node, strays: list[Stray]) -> dict[Way, Node]:
    ways = {stray.owner for stray in strays}
    wanted = {way[: depth + 1] for way in ways for depth in range(len(way))}
    owners: dict[Way, Node] = {(): root}
    pending: list[Way] = [()]
    for way in pending:
        ranks: dict[str, int] = {}
        for child in owners[way]:
            tag = str(child.tag)
            ranks[tag] = ranks.get(tag, -1) + 1
            if (longer := (*way, (tag, ranks[tag]))) in wanted:
                pending.append(longer)
                owners[longer] = child
    return owners


def _set_attribute(owner: Node, name: str, text: str) -> None:
    try:
        owner.set(name, text)
    except ValueError:  # libxml2 reads some namespace names that lxml will not write.
        cause = f"an attribute of <{name_of(owner)}> cannot be relayed: its namespace is not a URI"
        raise InvalidFrame([Problem(BAD_STRUCTURE, cause)]) from None


def _mark_places(owner: Node, places: list[tuple[int, int]]) -> None:
    """Puts a comment with each stray's number at its index. No frame keeps comments of its own."""
    kept = list(owner)
    indent = owner.text if kept and not (owner.text or "").strip(SPACE) else None
    last = kept[-1] if kept else None
    for earlier, (index, number) in enumerate(places):
        mark = etree.Comment(str(number))
        if index - earlier < len(kept):
            mark.tail = indent
            kept[index - earlier].addprevious(mark)
            continue
        if indent and last is not None:
            mark.tail, last.tail = last.tail, indent
        owner.append(mark)
        last = mark
