"""Turns untrusted bytes into an lxml tree, or says why not.

libxml2 only ever gets UTF-8, and is told so, so that it reads the same text as the checks here.
"""

from __future__ import annotations

import re
import threading

from lxml import etree

from ..base.binding import class_name
from ..base.errors import InvalidFrame, Problem
from ..base.limits import Limits
from .namespaces import Opened, repair_namespaces
from .parsers import LAST_LINE, new_parser, parse_xml
from .rejection import find_cl_trid, malformed, rejection
from .shape import check_shape

_USUAL_START = b'<?xml version="1.0" encoding="UTF-8"'
_starts_as_utf8 = re.compile(
    rb"""<\?xml version=["']1\.0["'](?: encoding=["'](?:UTF|utf)-8["']| ?\?>)|<[A-Za-z]"""
).match
# Looking for one byte, given as an int, is several times as fast as looking for a string.
_BANG, _RETURN, _QUESTION, _END = b"!\r?>"
_DOCTYPE = rb"(?s)(?>(?:\s++|<!--.*?-->|<\?.*?\?>)*)<!(?i:DOCTYPE)"


class _PerThread(threading.local):
    def __init__(self) -> None:
        self.idle_parsers: list[etree.XMLParser] = []
        self.idle_trimmers: list[etree.XMLParser] = []


_per_thread = _PerThread()


def open_document(
    data: bytes | bytearray | memoryview | str, limits: Limits, *, forgiving: bool = False
) -> Opened:
    """Parse a frame into its root element, without comments or processing instructions.

    Raises `InvalidFrame` if it is not well-formed, has a DOCTYPE or is past a limit. With
    `forgiving`, namespace faults that lose nothing are repaired and returned as problems.
    """
    if not isinstance(limits, Limits):
        raise TypeError(f"limits is a Limits, not {class_name(type(limits))}")
    if (
        type(data) is bytes
        and len(data) <= limits.max_bytes
        and (data.startswith(_USUAL_START) or _starts_as_utf8(data))
    ):
        xml = data
    else:
        xml = _as_utf8(data, limits)
    if _RETURN in xml:
        xml = _with_line_feeds(xml)
    if _BANG in xml:
        _refuse_doctype(xml, limits)
    root = _feed(xml, _per_thread.idle_parsers, limits) if len(xml) < LAST_LINE else None
    return _open_slowly(xml, limits, forgiving=forgiving) if root is None else (root, ())


def open_trimmed(data: object, limits: Limits) -> etree._Element | None:
    """An ordinary frame without the white space around its elements, which is quicker to read.

    `None` for any other frame. Beside a comment, CDATA or a processing instruction, libxml2 would
    also drop white space that is part of a value.
    """
    if (
        type(data) is bytes
        and len(data) < LAST_LINE
        and len(data) <= limits.max_bytes
        and (data.startswith(_USUAL_START) or _starts_as_utf8(data))
        and _BANG not in data
        and (data.rfind(_QUESTION) == data.find(_END) - 1 or b"<?" not in data[1:])
    ):
        xml = _with_line_feeds(data) if _RETURN in data else data
        return _feed(xml, _per_thread.idle_trimmers, limits, trim=True)
    return None


def _with_line_feeds(xml: bytes) -> bytes:
    """XML reads all three line ends alike, but libxml2 does not count a lone CR."""
    return xml.replace(b"\r\n", b"\n").replace(b"\r", b"\n")


def _feed(
    xml: bytes, idle: list[etree.XMLParser], limits: Limits, *, trim: bool = False
) -> etree._Element | None:
    """Feeding is faster than fromstring(). `None` if libxml2 has anything to say."""
    # A parser is out of the list while it works, so one that is interrupted is never used again.
    parser = idle.pop() if idle else new_parser(trim=trim)
    try:
        parser.feed(xml)
        root = parser.close()
    except etree.XMLSyntaxError:
        return None
    # lxml lets a namespace error through if a warning follows it.
    if parser.feed_error_log:
        return None
    idle.append(parser)
    # A level takes a "/" and seven bytes; an attribute, an "=" and five bytes.
    # replace() counts a rare byte faster than count() does.
    size, depth, most = len(xml), limits.max_depth, limits.max_attributes
    if (size > 7 * depth and size - len(xml.replace(b"/", b"")) > depth) or (
        size > 5 * most and size - len(xml.replace(b"=", b"")) > most
    ):
        check_shape(root, xml, limits)
    return root


def _as_utf8(data: object, limits: Limits) -> bytes:
    if isinstance(data, bytes | bytearray | memoryview):
        size = data.nbytes if isinstance(data, memoryview) else len(data)
        data = bytes(data)
    elif isinstance(data, str):
        plain = data.isascii() or len(data) > limits.max_bytes
        size = len(data if plain else data.encode("utf-8", "surrogatepass"))
    else:
        raise TypeError(f"a frame is bytes or str, not {class_name(type(data))}")
    if size > limits.max_bytes:
        message = f"the frame is larger than the limit of {limits.max_bytes} bytes (max_bytes)"
        raise rejection(data, message, None, f"{size} bytes", f"at most {limits.max_bytes} bytes")

    from .encoding import to_utf8  # For start-up time.

    xml = to_utf8(data)
    if isinstance(xml, Problem):
        raise InvalidFrame([xml], cl_trid=find_cl_trid(data))
    return xml


def _refuse_doctype(xml: bytes, limits: Limits) -> None:
    if doctype := re.match(_DOCTYPE, xml):
        line = xml.count(b"\n", 0, doctype.end()) + 1
        message = "a DOCTYPE is not allowed in a frame"
        raise rejection(xml, message, line, "a DOCTYPE", "the root element")
    if b"<!DOCTYPE" in xml:
        # It may be harmless text in a comment or CDATA section. libxml2 reads on after broken
        # markup, so it gets the keyword only once the frame has proved well-formed without it.
        disarmed = xml.replace(b"<!DOCTYPE", b"<!doctype")
        root, errors = parse_xml(disarmed)
        if root is None:
            raise malformed(disarmed, errors, limits)


def _open_slowly(xml: bytes, limits: Limits, *, forgiving: bool) -> Opened:
    root, errors = parse_xml(xml)
    if root is None or (errors and not forgiving):
        raise malformed(xml, errors, limits)
    check_shape(root, xml, limits)
    return repair_namespaces(root, xml, errors, limits) if errors else (root, ())
