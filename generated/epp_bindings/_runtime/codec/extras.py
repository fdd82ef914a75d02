"""Elements and attributes that the bindings have no place for, kept so that they can be relayed."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from lxml import etree

from ..base.binding import Extra, Route
from ..base.codes import BAD_STRUCTURE
from ..base.errors import InvalidFrame, Problem
from ..base.limits import OWN_XML
from ..base.names import SPACE, undo_default
from ..document import open_document
from ..document.parsers import Node
from ..schema.bindings import RawElement
from ..schema.locator import lineage, name_of
from .reader import Reader


def collect(root: Node, cx: Reader) -> list[Extra]:
    """The extras that a reader met, in the order of the document."""
    extras = []
    indexes: dict[Node, int] = {}
    routes: dict[Node, Route] = {}

    def route_to(owner: Node) -> Route:
        if owner not in routes:
            steps = lineage(owner)[1:]
            routes[owner] = tuple((str(step.tag), cx.locator.rank(step)) for step in steps)
        return routes[owner]

    not_relayed = set(cx.extras_not_relayed)
    if not (found := [*cx.extras, *((node, None) for node in not_relayed)]):
        return []
    order = {node: index for index, node in enumerate(root.iter())}
    for node, attribute in sorted(found, key=lambda extra: order[extra[0]]):
        if attribute:
            extras.append(Extra(route_to(node), attribute, node.get(attribute, "")))
        elif node in not_relayed:
            extras.append(Extra((), None, cx.xml_of(node)))
        elif (parent := node.getparent()) is not None:
            if node not in indexes:
                indexes.update((child, index) for index, child in enumerate(parent))
            xml = cx.xml_of(node)
            xml = xml if None in node.nsmap else undo_default(xml)
            extras.append(Extra(route_to(parent), indexes[node], xml))
    return extras


def payloads(extras: Sequence[Extra]) -> Iterator[RawElement]:
    """What a frame holds beside its `resData` or `extension`, or in a second one of these."""
    for owner, place, xml in extras:
        if len(owner) == 1 and isinstance(place, int):
            yield RawElement(xml)
            for child in open_document(xml, OWN_XML, forgiving=True)[0]:
                yield RawElement(etree.tostring(child, encoding="unicode", with_tail=False))


def restore(xml: str, extras: Sequence[Extra]) -> str:
    """Puts extras back where they were. One whose owner has been removed goes with it."""
    root = open_document(xml, OWN_XML, forgiving=True)[0]
    owners = _owners(root, extras)
    children: dict[Node, list[tuple[int, int]]] = {}
    for number, (route, place, _) in enumerate(extras):
        if place is None or (owner := owners.get(route)) is None:
            continue
        if isinstance(place, int):
            children.setdefault(owner, []).append((place, number))
        else:
            _set_attribute(owner, place, extras[number].text)
    for owner, places in children.items():
        _mark_places(owner, sorted(places))
    # Elements go in as text, because lxml rewrites the prefixes of one that it moves.
    marked = etree.tostring(root, encoding="unicode")
    return re.sub(r"<!--(\d+)-->", lambda mark: extras[int(mark[1])].text, marked)


def _owners(root: Node, extras: Sequence[Extra]) -> dict[Route, Node]:
    routes = {extra.owner for extra in extras}
    wanted = {route[: depth + 1] for route in routes for depth in range(len(route))}
    owners: dict[Route, Node] = {(): root}
    pending: list[Route] = [()]
    for route in pending:
        ranks: dict[str, int] = {}
        for child in owners[route]:
            tag = str(child.tag)
            ranks[tag] = ranks.get(tag, -1) + 1
            if (longer := (*route, (tag, ranks[tag]))) in wanted:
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
    """Puts a comment with each extra's number at its index. No frame keeps comments of its own."""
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
