"""From bindings to XML."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TypeVar

from .._index import NAMESPACES
from . import errors
from .bindings import OWN_XML, Binding, Element
from .document import open_document
from .errors import InvalidFrame, Problem
from .frames import Frame
from .limits import DEFAULT_LIMITS, Limits
from .locator import Locator, attribute_name, in_secret, name_of
from .names import add_to_start_tag, split
from .reader import Node
from .reading import Data, problems_in
from .registry import MESSAGES
from .wildcards import ROOT
from .writer import Writer

B = TypeVar("B", bound=Binding)

_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n'


def serialize(frame: Binding, *, pretty: bool = False, check: bool = True) -> bytes:
    """Writes a frame, or any global element, as UTF-8, and holds it to the schemas.

    `check=False` relays a frame that was read leniently, faults and unknown parts included.
    """
    out = Writer()
    xml = _write_indented(frame, out) if pretty else _write(frame, out)
    if out.recheck:
        xml = _settled(xml, out)
        if (check or out.refusals) and (problems := _explain(xml, out, False, check)):
            raise InvalidFrame(problems)
    if not check and frame.problems and frame._findings.strays:
        from .strays import restore

        xml = restore(xml, frame._findings.strays)
    return f"{_DECLARATION}{xml}\n".encode() if pretty else (_DECLARATION + xml).encode()


def validate(
    frame: Binding | Data, *, rules: bool = True, limits: Limits = DEFAULT_LIMITS
) -> list[Problem]:
    """Every problem with a frame, against the schemas and, unless `rules=False`, the prose."""
    if isinstance(frame, Binding):
        return _problems_of(frame, rules)
    try:
        return problems_in(open_document(frame, limits)[0], limits, rules=rules)
    except InvalidFrame as error:
        return error.problems


def checked(built: B) -> B:
    """What a builder returns: its binding, once that has passed the schemas and the rules."""
    if problems := _problems_of(built, True):
        raise InvalidFrame(problems)
    return built


def _problems_of(frame: Binding, rules: bool) -> list[Problem]:
    out = Writer()
    if rules:
        out.rules = []
    try:
        xml = _write(frame, out)
        if out.recheck:
            xml = _settled(xml, out)
    except InvalidFrame as error:
        return error.problems
    if not out.recheck:
        for check, obj in out.rules or ():
            for _ in check(obj, frame):
                return _explain(xml, out, rules, True)
        return []
    return _explain(xml, out, rules, True)


def _write(frame: Binding, out: Writer) -> str:
    try:
        if message := MESSAGES.get(type(frame)):
            start, write, tag, end = message
            xml = f"{start}{write(frame, out, tag, '')}{end}"
        elif isinstance(frame, Frame) and not _is_borrowed(frame):
            xml = ROOT.write(frame._wrap(), out)
        else:
            xml = ROOT.write(frame, out)  # type: ignore[arg-type]
    except RecursionError:
        cause = "the frame is nested too deeply to write, or contains itself"
        raise InvalidFrame([Problem(errors.BAD_STRUCTURE, cause)]) from None
    if not (message or xml.startswith("<")):
        found = out.refusals[0].found if out.refusals else "None"
        expected = "a command, a response, a greeting or a global element"
        cause = f"{found} is not a frame; expected {expected}"
        raise InvalidFrame([Problem(errors.BAD_STRUCTURE, cause, found=found, expected=expected)])
    if out.prefixes and "\0" not in xml[:2]:
        xml = add_to_start_tag(xml, out.declarations())
    if out.prefixes and not re.search(' xmlns="[^"]', xml):
        # These undo nothing, and libxml2 misreads an unprefixed xsi:type under one.
        xml = re.sub(r'(<[^<>]*?) xmlns=""', r"\1", xml)
    return xml


def _is_borrowed(frame: Frame) -> bool:
    """Whether it is another schema's element, which only has the type of a message."""
    return isinstance(frame, Element) and NAMESPACES[split(frame._tag)[0]].kind != "envelope"


def _settled(xml: str, out: Writer) -> str:
    if not out.bare_mark:
        return xml
    from .bare_names import settle

    return settle(xml, out.bare_mark)


def _write_indented(frame: Binding, out: Writer) -> str:
    from .indenting import Indenter

    indenter = Indenter()
    out.verbatim = indenter.set_aside
    xml = _write(frame, out)
    if out.refusals:  # They stand in text, where indenting expects none.
        out.verbatim, out.refusals = str, ()
        return _write(frame, out)
    indented = indenter.indent(xml)
    return add_to_start_tag(indented, out.declarations()) if xml.startswith("<\0") else indented


def _explain(xml: str, out: Writer, rules: bool, check: bool) -> list[Problem]:
    """Reads back what was written, so that faults are found and worded in one place."""
    try:
        root = open_document(xml, OWN_XML)[0]
    except InvalidFrame as error:
        return error.problems
    refused = _find_refusals(root, out) if out.refusals else []
    problems = [problem for _, problem in refused]
    if check:
        muted = {node for node, _ in refused}
        problems += problems_in(root, OWN_XML, rules=rules and not refused, muted=muted)
    return [replace(problem, line=None) for problem in problems]


def _find_refusals(root: Node, out: Writer) -> list[tuple[Node, Problem]]:
    mark, locator, refused = re.compile(out.mark + r"(\d+)\."), Locator(), []
    for node in root.iter():
        content = (node.text or "") + "".join(child.tail or "" for child in node)
        for attribute, text in [*node.items(), ("", content)]:
            for number in mark.findall(text):
                found, expected = out.refusals[int(number)]
                if "U+" in found and in_secret(node):
                    found = "a forbidden character"
                subject = f"<{name_of(node)}>"
                if attribute.startswith("refused"):
                    attribute = ""
                elif attribute:
                    subject = f"the attribute {attribute_name(attribute)} of {subject}"
                message = f"{subject} was given {found}; expected {expected}"
                path = locator.path(node, attribute)
                refused.append(
                    (node, Problem(errors.MALFORMED, message, path, None, found, expected))
                )
    return refused[: OWN_XML.max_problems]
