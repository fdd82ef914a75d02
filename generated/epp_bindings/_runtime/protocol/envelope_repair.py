"""Repairs a server's envelope, for faults that leave its meaning certain."""

from __future__ import annotations

from lxml import etree

from ..base.names import join, split
from ..document.parsers import Node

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


def repair_envelope(root: Node, namespace: str) -> bool:
    """Puts the envelope in its namespace, and a response's ids in trID. Says whether it had to."""
    if _local(root) != "epp":
        return False
    if root.find("{*}response") is None:
        return _adopt_greeting(root, namespace)
    renamed = _adopt(root, namespace)
    return _gather_ids(root, namespace) or renamed


def _adopt_greeting(root: Node, namespace: str) -> bool:
    """A greeting has no payload, so all that shares its namespace is the envelope's own."""
    if (greeting := root.find("{*}greeting")) is None:
        return False
    wrong = {split(str(node.tag))[0] for node in (root, greeting)} - {namespace}
    for node in root.iter():
        if split(str(node.tag))[0] in wrong:
            node.tag = join(namespace, _local(node))
    return bool(wrong)


def _adopt(node: Node, namespace: str) -> bool:
    """Puts an element and the envelope under it into the namespace. Says whether any was not."""
    local = _local(node)
    renamed = node.tag != join(namespace, local)
    node.tag = join(namespace, local)
    # Beside the real thing, an element of the same name is somebody else's.
    real = {str(child.tag) for child in node}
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
