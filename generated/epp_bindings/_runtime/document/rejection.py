"""Says why a frame cannot be opened, without quoting a secret, and finds its clTRID."""

from __future__ import annotations

import re

from lxml import etree

from ..base.codes import BAD_STRUCTURE
from ..base.errors import InvalidFrame, Problem
from ..base.limits import Limits
from .parsers import SECTION, new_parser, run_parser

_LONGEST_MESSAGE = 200
# A clTRID comes last in a command, so only the end of a refused frame is searched.
_CL_TRID_REACH = 4096
# Masking is far slower than parsing, so messages quote only from the start of a huge frame.
_QUOTING_REACH = 64 * 1024
_CL_TRID = rf"(?s){SECTION}|<((?:[\w.-]++:)?clTRID)(?:\s[^<>]*+)?>((?>(?:[^<]|{SECTION})*))</\1\s*>"


def malformed(xml: bytes, errors: list[etree._LogEntry], limits: Limits) -> InvalidFrame:
    """Explain libxml2's first error, without quoting a secret."""
    content = xml.lstrip(b" \t\n")
    line = xml.count(b"\n", 0, len(xml) - len(content)) + 1
    if not content:
        return rejection(xml, "the frame is empty", 1, "no XML", "the root element")
    if content is not xml and re.match(rb"<\?xml\s", content):
        message = "blank lines or spaces come before the XML declaration, which must be first"
        return rejection(xml, message, line, "white space", "'<?xml' at the very start")
    if not content.startswith(b"<"):
        return rejection(
            xml, "the frame is not XML: it does not start with '<'", line, "text", "'<'"
        )
    if not errors:
        return rejection(xml, "the frame is not well-formed XML", None, None, "well-formed XML")
    first = errors[0]
    if first.message.startswith("Excessive depth"):
        return too_deep(xml, first.line, limits)

    from .encoding import to_utf8  # For start-up time.

    # The usual start was taken on trust, so the encoding has not been checked yet.
    if isinstance(problem := to_utf8(xml), Problem):
        return InvalidFrame([problem], cl_trid=find_cl_trid(xml))
    message = f"the frame is not well-formed XML: {_cause(first, xml)}"
    return rejection(xml, message, first.line, None, "well-formed XML")


def _cause(error: etree._LogEntry, xml: bytes) -> str:
    """libxml2 quotes the text at fault, so its words are taken from the masked frame."""
    if len(xml) > _QUOTING_REACH and error.line > xml.count(b"\n", 0, _QUOTING_REACH // 2):
        kind = error.type_name.rpartition("ERR_")[2].replace("_", " ").lower()
        return f"{kind} at column {error.column}"
    _, errors = run_parser(new_parser(), quotable(xml).replace(b"<!DOCTYPE", b"<!doctype"))
    if errors and (errors[0].type, errors[0].line) == (error.type, error.line):
        return printable(" ".join(errors[0].message.split()))
    return (
        "the fault is inside a secret element, so it is not shown; "
        "check that '&' and '<' are escaped and that the element is closed"
    )


def quotable(xml: bytes) -> bytes:
    from .redaction import redact  # For start-up time.

    return redact(xml[:_QUOTING_REACH].decode("utf-8", "ignore")).encode()


def printable(text: str) -> str:
    # A message may be sent back in a response, so it holds only what XML can.
    shown = "".join(one if one.isprintable() else "?" for one in text[:_LONGEST_MESSAGE])
    return shown if len(text) <= _LONGEST_MESSAGE else f"{shown}..."


def too_deep(xml: bytes, line: int | None, limits: Limits) -> InvalidFrame:
    most = limits.max_depth
    message = f"elements are nested deeper than the limit of {most} levels (max_depth)"
    return rejection(xml, message, line, f"more than {most} levels", f"at most {most} levels")


def too_many(xml: bytes, line: int | None, count: int, what: str, limits: Limits) -> InvalidFrame:
    most = limits.max_attributes
    message = f"there are {count} {what} here, and the limit is {most} (max_attributes)"
    return rejection(xml, message, line, f"{count} {what}", f"at most {most}")


def syntax_problem(message: str, line: int | None, found: str | None, expected: str) -> Problem:
    return Problem(BAD_STRUCTURE, message, line=line, found=found, expected=expected)


def rejection(
    data: bytes | str, message: str, line: int | None, found: str | None, expected: str
) -> InvalidFrame:
    return InvalidFrame(
        [syntax_problem(message, line, found, expected)], cl_trid=find_cl_trid(data)
    )


def find_cl_trid(data: bytes | str) -> str | None:
    """The last clTRID in the text, if a response could echo it."""
    from .encoding import skim_end  # For start-up time.
    from .redaction import redact  # For start-up time.

    found = [
        one[2] for one in re.finditer(_CL_TRID, redact(skim_end(data, _CL_TRID_REACH))) if one[1]
    ]
    if not found or "\ufffd" in found[-1]:
        return None
    xml = f"<clTRID>{found[-1]}</clTRID>".encode("utf-8", "surrogatepass")
    element, _ = run_parser(new_parser(), xml)
    return None if element is None else usable_cl_trid(element.text)


def usable_cl_trid(text: str | None) -> str | None:
    """A clTRID's text with its white space collapsed, if a valid response could hold it."""
    text = re.sub(r"[ \t\r\n]+", " ", text or "").strip(" ")
    return text if 3 <= len(text) <= 64 else None
