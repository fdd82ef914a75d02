"""Reads a reply that is complete but not well-formed, if its code and clTRID are beyond doubt."""

from __future__ import annotations

import re
from dataclasses import replace

from ..base.codes import BAD_STRUCTURE
from ..base.errors import DAMAGED, REPAIRED, InvalidFrame, Problem
from ..base.limits import OWN_XML, Limits
from ..base.names import SPACE, split
from ..codec.report import FREE_TEXT
from ..document import open_document
from ..document.parsers import Node
from ..document.redaction import redact
from ..document.repair import ESCAPED, repair
from ..schema.locator import Locator, name_of
from .parsing import Data

_swallows_envelope = re.compile(r"<(?:[\w.-]++:)?(?:result|msgQ|trID)[\s>]").search


def open_repaired(data: Data, limits: Limits) -> tuple[Node, list[Problem], set[Node]] | None:
    """The tree, a problem for each repair, and the elements in or under which a value is damaged."""
    if len(data) > limits.max_bytes:
        return None
    whole = data if isinstance(data, str) else bytes(data)
    if isinstance(whole, str) and len(whole.encode(errors="replace")) > limits.max_bytes:
        return None
    # The second attempt is for an echo of the end of a command, which has an </epp> in it.
    for free_text in ((), FREE_TEXT):
        if (xml := repair(whole, free_text=free_text)) is None:
            continue
        try:
            root, problems = open_document(
                xml, replace(limits, max_bytes=OWN_XML.max_bytes), forgiving=True
            )
        except InvalidFrame:
            continue
        if not _is_in_doubt(root):
            repairs, damaged = _note_repairs(root, limits)
            return root, [*problems, *repairs], damaged
    return None


def _is_in_doubt(root: Node) -> bool:
    """Whether a repair may have changed or hidden a result's code, the clTRID or the queue."""
    cl_trids = root.findall("{*}response/{*}trID/{*}clTRID")
    outline = [root, *root, *root.iterfind("{*}response/{*}trID"), *cl_trids]
    if len(cl_trids) > 1 or any(_is_marked("".join(each.itertext())) for each in cl_trids):
        return True
    # Between elements, an extra character is harmless, unless it is what is left of a tag.
    if any(_has_lost_markup(_own_text(node)) for node in outline):
        return True
    codes = (result.get("code", "") for result in root.iterfind("{*}response/{*}result"))
    if not all(code.strip(SPACE).isdigit() for code in codes):
        return True
    return any(ESCAPED in (text := _own_text(n)) and _swallows_envelope(text) for n in root.iter())


def _has_lost_markup(text: str) -> bool:
    return ESCAPED in text or ">" in text


def _own_text(node: Node) -> str:
    return (node.text or "") + "".join(child.tail or "" for child in node)


def _is_marked(text: str) -> bool:
    return DAMAGED in text or ESCAPED in text


def _note_repairs(root: Node, limits: Limits) -> tuple[list[Problem], set[Node]]:
    """Leaves U+FFFD as the one mark of damage. Free text needs none for being escaped."""
    problems: list[Problem] = []
    damaged: set[Node] = set()
    locator, envelope = Locator(), split(str(root.tag))[0]
    for node in root.iter():
        if not _is_marked(_own_text(node) + "".join(node.values())):
            continue
        namespace, local = split(str(node.tag))
        is_free_text = namespace == envelope and local in FREE_TEXT
        for name, text in node.items():
            if ESCAPED in text:
                node.set(name, text.replace(ESCAPED, DAMAGED))
        node.text = _unmarked(node.text, is_free_text=is_free_text)
        for child in node:
            child.tail = _unmarked(child.tail, is_free_text=is_free_text)
        step: Node | None = node
        while step is not None and step not in damaged:
            damaged.add(step)
            step = step.getparent()
        if len(problems) <= limits.max_problems:
            cause = f"<{name_of(node)}> was not well-formed, and its text has been repaired"
            path, line = locator.path(node), node.sourceline
            problems.append(Problem(BAD_STRUCTURE, cause, path, line, REPAIRED, "well-formed XML"))
    return problems, damaged


def _unmarked(text: str | None, *, is_free_text: bool) -> str | None:
    if not text or ESCAPED not in text:
        return text
    # What was markup may have been an echoed password.
    return redact(text.replace(ESCAPED, "")) if is_free_text else text.replace(ESCAPED, DAMAGED)
