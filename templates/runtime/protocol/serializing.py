"""From bindings to XML."""

from __future__ import annotations

import re
from collections.abc import Container
from dataclasses import replace

from ..._index import NAMESPACES
from ..base import codes
from ..base.binding import Binding, lenient_result
from ..base.errors import InvalidFrame, Problem
from ..base.limits import OWN_XML
from ..base.names import add_to_start_tag, split
from ..codec.extras import restore
from ..codec.marks import find_refusals, indent, protect, unmark_bare_names
from ..codec.wildcards import ROOT
from ..codec.writer import VERBATIM, Writer
from ..document import open_document
from ..schema.bindings import Element
from ..schema.registry import FRAME_WRITERS
from .frames import Frame
from .parsing import problems_in

_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n'


def serialize(frame: Binding, *, pretty: bool = False, check: bool = True) -> bytes:
    """Writes a frame, or any global element, as UTF-8, and validates it against the schemas.

    Of a frame that was read leniently, this writes only what the bindings hold. `check=False` relays
    it whole, with its faults and its extra elements and attributes.
    """
    out = Writer()
    if pretty:
        out.verbatim = protect
    xml = write_frame(frame, out)
    if pretty:  # The marks of refused values stand in text, where indenting expects none.
        xml = xml.replace(VERBATIM, "") if out.refusals else indent(xml)
    if out.recheck:
        xml = unmark_bare_names(xml, out.bare_mark)
        if (check or out.refusals) and (problems := read_back(xml, out, check=check)):
            raise InvalidFrame(problems)
    if not check and (extras := lenient_result(frame).extras):
        xml = restore(xml, extras)
    return f"{_DECLARATION}{xml}\n".encode() if pretty else (_DECLARATION + xml).encode()


def write_frame(frame: Binding, out: Writer) -> str:
    try:
        if message := FRAME_WRITERS.get(type(frame)):
            start, write, tag, end = message
            xml = f"{start}{write(frame, out, tag, '')}{end}"
        elif isinstance(frame, Frame) and not _is_borrowed(frame):
            xml = ROOT.write(frame._wrap(), out)
        else:
            xml = ROOT.write(frame, out)  # type: ignore[arg-type]
    except RecursionError:
        cause = "the frame is nested too deeply to write, or contains itself"
        raise InvalidFrame([Problem(codes.BAD_STRUCTURE, cause)]) from None
    if not (message or xml.startswith(("<", VERBATIM))):
        found = out.refusals[0].found if out.refusals else "None"
        expected = "a command, a response, a greeting or a global element"
        cause = f"this is not a frame: got {found}; expected {expected}"
        raise InvalidFrame([Problem(codes.BAD_STRUCTURE, cause, found=found, expected=expected)])
    if out.prefixes:
        xml = add_to_start_tag(xml, out.declarations())
        if not re.search(' xmlns="[^"]', xml):
            # These undo nothing, and libxml2 misreads an unprefixed xsi:type under one.
            xml = re.sub(r'(<[^<>]*?) xmlns=""', r"\1", xml)
    return xml


def _is_borrowed(frame: Frame) -> bool:
    """Whether it is another schema's element, which only has the type of a message."""
    return isinstance(frame, Element) and NAMESPACES[split(frame._tag)[0]].kind != "envelope"


def read_back(
    xml: str, out: Writer, *, rules: bool = False, skip: Container[str] = (), check: bool = True
) -> list[Problem]:
    """Reads back what was written, so that faults are found and worded in one place."""
    try:
        root = open_document(xml, OWN_XML)[0]
    except InvalidFrame as error:
        return error.problems
    refused = find_refusals(root, out) if out.refusals else []
    problems = [problem for _, problem in refused]
    if check:
        muted = {node for node, _ in refused}
        problems += problems_in(root, OWN_XML, rules=rules and not refused, skip=skip, muted=muted)
    return [replace(problem, line=None) for problem in problems]
