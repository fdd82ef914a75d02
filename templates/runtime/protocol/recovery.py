"""Second attempts at what a server sent, for faults that leave its meaning certain."""

from __future__ import annotations

import re

from lxml import etree

from ..base.binding import Binding, attach, extras_of
from ..base.errors import InvalidFrame, Problem
from ..base.limits import OWN_XML, Limits
from ..base.names import SPACE, join, split
from ..codec.extras import collect
from ..codec.reader import Reader
from ..document.parsers import Node
from ..schema.bindings import RawElement
from .parsing import Data, read_leniently, read_tree_leniently

_IDS = ("clTRID", "svTRID")
# The envelope's own elements in a response, by their parent.
_OUTLINE = {
    "epp": ("response", "trID"),
    "response": ("result", "msgQ", "resData", "extension", "trID", *_IDS),
    "result": ("msg", "value", "extValue"),
    "extValue": ("value", "reason"),
    "msgQ": ("qDate", "msg"),
    "trID": _IDS,
}
_BLANKS_THEN_DECLARATION = re.compile(r"([ \t\r\n]+)(<\?xml\s[^<>]*>)")


def read_unpadded(data: Data, limits: Limits) -> tuple[Node, Binding, Reader] | None:
    """Reads a frame that has blanks before its XML declaration, or a C string's NUL after it."""
    if len(data) > limits.max_bytes:
        return None
    # Latin-1 gives any bytes back unchanged.
    padded = data if isinstance(data, str) else bytes(data).decode("latin-1")
    text = padded.rstrip("\0")
    if start := _BLANKS_THEN_DECLARATION.match(text):
        text = start[2] + start[1] + text[start.end() :]  # The elements keep their lines.
    if text == padded:
        return None
    try:
        return read_leniently(text if isinstance(data, str) else text.encode("latin-1"), limits)
    except InvalidFrame:
        return None


def read_repaired_envelope(
    root: Node, namespace: str, limits: Limits
) -> tuple[Binding, Reader] | None:
    """Reads a response whose envelope is in a wrong namespace, or whose ids are out of place."""
    if _local(root) != "epp" or root.find("{*}response") is None:
        return None
    renamed = _adopt(root, namespace)
    if not _gather_ids(root, namespace) and not renamed:
        return None
    frame, cx = read_tree_leniently(root, limits)
    return None if frame is None else (frame, cx)


def add_problems(frame: Binding, earlier: list[Problem], limits: Limits) -> None:
    """Keeps what a first attempt found, before what only the second could see."""
    problems = list(dict.fromkeys([*earlier, *frame.problems]))
    attach(frame, problems[: limits.max_problems + 1], extras_of(frame))


def read_without_blanks(raw: RawElement) -> Binding | None:
    """Types a payload that only has optional values left blank, such as `<exDate/>`.

    A value that says something and cannot be read is never dropped: `None` would misstate it.
    """
    root, _, first = read_leniently(raw.xml, OWN_XML)
    for node, attribute in first.extras:
        parent = node.getparent()
        if attribute:
            if not node.get(attribute, "kept").strip(SPACE):
                del node.attrib[attribute]
        elif parent is not None and not (len(node) or node.keys() or _text(node)):
            parent.remove(node)
    _, element, cx = read_leniently(etree.tostring(root), OWN_XML)
    if cx.broken:
        return None
    attach(element, raw.problems or first.problems, collect(cx))
    return element


def _adopt(node: Node, namespace: str) -> bool:
    """Puts an element and the envelope under it into the namespace. Says whether any was not."""
    local = _local(node)
    renamed = node.tag != join(namespace, local)
    node.tag = join(namespace, local)
    # Beside the real thing, an element of the same name is somebody else's.
    real = {child.tag for child in node}
    for child in node:
        name = _local(child)
        own = join(namespace, name)
        if name in _OUTLINE.get(local, ()) and (child.tag == own or own not in real):
            renamed |= _adopt(child, namespace)
    return renamed


def _gather_ids(root: Node, namespace: str) -> bool:
    """Moves the transaction ids into the response's trID. Says whether any was outside it."""
    response, tr_id = root.find(join(namespace, "response")), join(namespace, "trID")
    assert response is not None
    moved = False
    if response.find(tr_id) is None and (outside := root.find(tr_id)) is not None:
        response.append(outside)
        moved = True
    for index, tag in enumerate(join(namespace, name) for name in _IDS):
        if (loose := response.find(tag)) is None:
            continue
        if (home := response.find(tr_id)) is None:
            home = etree.SubElement(response, tr_id)
        if home.find(tag) is None:
            home.insert(index, loose)
            moved = True
    return moved


def _local(node: Node) -> str:
    return split(str(node.tag))[1]


def _text(node: Node) -> str:
    return (node.text or "").strip(SPACE)
