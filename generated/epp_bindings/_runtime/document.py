"""Turns untrusted bytes into an lxml tree, or says why not.

libxml2 only ever gets UTF-8, and is told so, so that it reads the same text as the checks here.
"""

from __future__ import annotations

import re
import threading
from collections.abc import Sequence
from functools import lru_cache

from lxml import etree

from .errors import BAD_STRUCTURE, InvalidFrame, Problem
from .limits import Limits

_Opened = tuple[etree._Element, Sequence[Problem]]

_USUAL_START = b'<?xml version="1.0" encoding="UTF-8"'
_starts_as_utf8 = re.compile(
    rb"""<\?xml version=["']1\.0["'](?: encoding=["'](?:UTF|utf)-8["']| ?\?>)|<[A-Za-z]"""
).match
# Looking for one byte, given as an int, is several times as fast as looking for a string.
_BANG, _RETURN, _QUESTION, _END = b"!\r?>"
_ALL_BUT_TAGS_AND_EQUALS = bytes(set(range(256)) - set(b"<="))

# libxml2 keeps an element's line in 16 bits, and stops reporting after so many errors.
_LAST_LINE = 65535
_MOST_ERRORS = 100
_LONGEST_MESSAGE = 200
_IN_SCOPE = "namespace declarations in scope"
# A clTRID comes last in a command, so only the end of a refused frame is searched.
_CL_TRID_REACH = 4096
# Masking is far slower than parsing, so messages quote only from the start of a huge frame.
_QUOTING_REACH = 64 * 1024

# These are compiled on first use, which most processes never reach.
_DOCTYPE = rb"(?s)(?>(?:\s++|<!--.*?-->|<\?.*?\?>)*)<!(?i:DOCTYPE)"
_SECTION = r"<!--.*?(?:-->|\Z)|<\?.*?(?:\?>|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)"
_START_TAG = rf"""(?s){_SECTION}|<([^\s/>]++)(?>(?:[^"'>]++|"[^"]*+"|'[^']*+')*)>""".encode()
_ATTRIBUTE = rb"""(?<!\s)\s++(xmlns[\s:=])?[^"']*+(?:"[^"]*+"|'[^']*+')"""
_CL_TRID = (
    rf"(?s){_SECTION}|<((?:[\w.-]++:)?clTRID)(?:\s[^<>]*+)?>((?>(?:[^<]|{_SECTION})*))</\1\s*>"
)


class _PerThread(threading.local):
    def __init__(self) -> None:
        self.idle_parsers: list[etree.XMLParser] = []
        self.idle_trimmers: list[etree.XMLParser] = []


_per_thread = _PerThread()


def open_document(
    data: bytes | bytearray | memoryview | str, limits: Limits, *, forgiving: bool = False
) -> _Opened:
    """Parse a frame into its root element, without comments or processing instructions.

    Raises `InvalidFrame` if it is not well-formed, has a DOCTYPE or is past a limit. With
    `forgiving`, namespace faults that lose nothing are mended and returned as problems.
    """
    if not isinstance(limits, Limits):
        raise TypeError(f"limits is a Limits, not {type(limits).__name__}")
    if (
        type(data) is bytes
        and len(data) <= limits.max_bytes
        and (data.startswith(_USUAL_START) or _starts_as_utf8(data))
    ):
        xml = data
    else:
        xml = _as_utf8(data, limits)
    if _RETURN in xml:
        # XML reads all three line ends alike, but libxml2 does not count a lone CR.
        xml = xml.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if _BANG in xml:
        _refuse_doctype(xml, limits)
    root = _feed(xml, _per_thread.idle_parsers, limits, False) if len(xml) < _LAST_LINE else None
    return _open_carefully(xml, limits, forgiving) if root is None else (root, ())


def open_trimmed(data: object, limits: Limits) -> etree._Element | None:
    """An ordinary frame without the white space round its elements, which is quicker to read.

    `None` for any other frame. Beside a comment, CDATA or a processing instruction, libxml2 would
    also drop white space that is part of a value.
    """
    if (
        type(data) is bytes
        and len(data) < _LAST_LINE
        and len(data) <= limits.max_bytes
        and (data.startswith(_USUAL_START) or _starts_as_utf8(data))
        and _BANG not in data
        and (data.rfind(_QUESTION) == data.find(_END) - 1 or b"<?" not in data[1:])
    ):
        xml = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if _RETURN in data else data
        return _feed(xml, _per_thread.idle_trimmers, limits, True)
    return None


def _feed(
    xml: bytes, idle: list[etree.XMLParser], limits: Limits, trim: bool
) -> etree._Element | None:
    """Feeding is faster than fromstring(). `None` if libxml2 has anything to say."""
    # A parser is out of the list while it works, so one that is interrupted is never used again.
    parser = idle.pop() if idle else _new_parser(trim=trim)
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
        _check_shape(root, xml, limits)
    return root


def _as_utf8(data: object, limits: Limits) -> bytes:
    if isinstance(data, bytes | bytearray | memoryview):
        size = data.nbytes if isinstance(data, memoryview) else len(data)
        data = bytes(data)
    elif isinstance(data, str):
        plain = data.isascii() or len(data) > limits.max_bytes
        size = len(data if plain else data.encode("utf-8", "surrogatepass"))
    else:
        raise TypeError(f"a frame is bytes or str, not {type(data).__name__}")
    if size > limits.max_bytes:
        message = f"the frame is larger than the limit of {limits.max_bytes} bytes (max_bytes)"
        raise _refusal(data, message, None, f"{size} bytes", f"at most {limits.max_bytes} bytes")

    from .encoding import to_utf8

    xml = to_utf8(data)
    if isinstance(xml, Problem):
        raise InvalidFrame([xml], cl_trid=_find_cl_trid(data))
    return xml


def _refuse_doctype(xml: bytes, limits: Limits) -> None:
    if doctype := re.match(_DOCTYPE, xml):
        line = xml.count(b"\n", 0, doctype.end()) + 1
        message = "a DOCTYPE is not allowed in a frame"
        raise _refusal(xml, message, line, "a DOCTYPE", "the root element")
    if b"<!DOCTYPE" in xml:
        # It may be harmless text in a comment or CDATA section. libxml2 reads on after broken
        # markup, so it gets the keyword only once the frame has proved sound without it.
        disarmed = xml.replace(b"<!DOCTYPE", b"<!doctype")
        root, errors = _parse(disarmed)
        if root is None:
            raise _malformed(disarmed, errors, limits)


class _LongParser(etree.XMLParser):
    """The parser of one long frame, which holds the lines that libxml2 cannot."""

    lines: dict[etree._Element, int]


class _LongElement(etree.ElementBase):
    @property
    def sourceline(self) -> int | None:
        lines: dict[etree._Element, int] = getattr(self.getroottree().parser, "lines", {})
        return lines.get(self) or super().sourceline


def _new_parser(
    *, long: bool = False, recover: bool = False, trim: bool = False
) -> etree.XMLParser:
    parser = (_LongParser if long else etree.XMLParser)(
        encoding="utf-8",
        recover=recover,
        remove_comments=True,
        remove_pis=True,
        remove_blank_text=trim,
        collect_ids=False,
        huge_tree=True,  # Our own limits apply in place of libxml2's.
    )
    if long:
        parser.set_element_class_lookup(etree.ElementDefaultClassLookup(element=_LongElement))
    return parser


def _parse(xml: bytes) -> tuple[etree._Element | None, list[etree._LogEntry]]:
    """The errors, and the tree unless they are worse than namespace errors."""
    long = xml.count(b"\n") + 1 >= _LAST_LINE
    parser = _new_parser(long=long)
    root, errors = _run(parser, xml)
    if root is None and errors and all(e.domain == etree.ErrorDomains.NAMESPACE for e in errors):
        parser = _new_parser(long=long, recover=True)
        root, errors = _run(parser, xml)
    if root is not None and isinstance(parser, _LongParser):
        parser.lines = _late_lines(root, xml)
    return root, errors


def _run(
    parser: etree.XMLParser, xml: bytes
) -> tuple[etree._Element | None, list[etree._LogEntry]]:
    try:
        root = etree.fromstring(xml, parser)
    except etree.XMLSyntaxError:
        root = None
        # lxml would attach this thread's recent messages, which quote the frame, to later errors.
        etree.clear_error_log()
    return root, list(parser.error_log.filter_from_errors())


def _late_lines(root: etree._Element, xml: bytes) -> dict[etree._Element, int]:
    """The line on which each start tag ends, as libxml2 has it for the earlier ones."""
    lines = {}
    line, counted = 1, 0
    tags = (tag for tag in re.finditer(_START_TAG, xml) if tag[1])
    for element, tag in zip(root.iter(), tags, strict=False):
        line += xml.count(b"\n", counted, tag.end())
        counted = tag.end()
        if line >= _LAST_LINE:
            lines[element] = line
    return lines


def _open_carefully(xml: bytes, limits: Limits, forgiving: bool) -> _Opened:
    root, errors = _parse(xml)
    if root is None or (errors and not forgiving):
        raise _malformed(xml, errors, limits)
    _check_shape(root, xml, limits)
    return _mend_namespaces(root, xml, errors, limits) if errors else (root, ())


def _check_shape(root: etree._Element, xml: bytes, limits: Limits) -> None:
    """Refuse a tree that is too deep or has too many attributes."""
    most = limits.max_attributes
    marks = xml.translate(None, _ALL_BUT_TAGS_AND_EQUALS)
    crowded = len(marks) > most and b"=" * (most + 1) in marks
    if crowded:
        _check_declarations_by_tag(xml, limits)
    elif xml.count(b"xmlns") <= most and not _may_be_deeper(root, limits.max_depth):
        return
    depth = declarations = 0
    for event, node in etree.iterwalk(root, events=("start", "end", "start-ns", "end-ns")):
        if event == "end":
            depth -= 1
        elif event != "start":
            declarations += 1 if event == "start-ns" else -1
        elif isinstance(node, etree._Element):
            depth += 1
            if depth > limits.max_depth:
                raise _too_deep(xml, node.sourceline, limits)
            if declarations > most:
                raise _too_many(xml, node.sourceline, declarations, _IN_SCOPE, limits)
            if len(node.attrib) > most:
                raise _too_many(xml, node.sourceline, len(node.attrib), "attributes", limits)


def _check_declarations_by_tag(xml: bytes, limits: Limits) -> None:
    """iterwalk() takes quadratic time over one element's declarations, so these go by the text."""
    for tag in re.finditer(_START_TAG, xml):
        if tag[1] and tag[0].count(b"xmlns") > limits.max_attributes:
            count = sum(map(bool, re.findall(_ATTRIBUTE, tag[0])))
            if count > limits.max_attributes:
                line = xml.count(b"\n", 0, tag.end()) + 1
                raise _too_many(xml, line, count, _IN_SCOPE, limits)


def _may_be_deeper(root: etree._Element, depth: int) -> bool:
    try:
        return bool(_depth_probe(depth)(root))
    except etree.XPathError:  # XPath has size limits of its own.
        return True


@lru_cache(maxsize=8)
def _depth_probe(depth: int) -> etree.XPath:
    return etree.XPath(f"boolean({'/*' * (depth + 1)})", regexp=False)


def _mend_namespaces(
    root: etree._Element, xml: bytes, errors: list[etree._LogEntry], limits: Limits
) -> _Opened:
    """Declare each undeclared prefix on the root, and bear with namespaces that are not URIs."""
    from urllib.parse import quote

    undeclared: dict[str, int | None] = {}
    for element in root.iter():
        for name in (str(element.tag), *element.keys()):
            if ":" in name and not name.startswith("{"):
                undeclared.setdefault(name.partition(":")[0], element.sourceline)
    if len(undeclared) > limits.max_attributes:
        raise _too_many(xml, errors[0].line, len(undeclared), "undeclared prefixes", limits)
    bindings = "".join(f' xmlns:{name}="urn:undeclared:{quote(name)}"' for name in undeclared)
    place = next(tag for tag in re.finditer(_START_TAG, xml) if tag[1]).end(1)
    mended, left = _parse(xml[:place] + bindings.encode() + xml[place:])
    if mended is None or (left and not _only_odd_namespaces(mended, left)):
        raise _malformed(xml, errors, limits)

    # What looks like a prefix may be part of a password with a "<" in it.
    public = _quotable(xml) if undeclared else b""
    named = set(re.findall(rb"[<\s]([^\s<>:]++):", public))
    problems = []
    for prefix, line in undeclared.items():
        shown = _shorten(prefix) if prefix.encode() in named else None
        subject = f"the prefix '{shown}'" if shown else "a prefix (not shown, as it may be secret)"
        message = f"{subject} is not declared"
        problems.append(_problem(message, line, shown, "a prefix that has an xmlns declaration"))
    problems += (_problem("a namespace is not a valid URI", e.line, None, "a URI") for e in left)
    problems.sort(key=lambda problem: problem.line or 0)
    return mended, problems[: limits.max_problems]


def _only_odd_namespaces(root: etree._Element, errors: list[etree._LogEntry]) -> bool:
    if len(errors) >= _MOST_ERRORS or any(e.type != etree.ErrorTypes.WAR_NS_URI for e in errors):
        return False
    # Braces would be misread in lxml's tags, and not every libxml2 escapes the others.
    bindings = etree.iterwalk(root, events=("start-ns",))
    return not any(bound and re.search(r'[{}<&"]', bound[1]) for _, bound in bindings)


def _malformed(xml: bytes, errors: list[etree._LogEntry], limits: Limits) -> InvalidFrame:
    """Explain libxml2's first error, without quoting a secret."""
    content = xml.lstrip(b" \t\n")
    line = xml.count(b"\n", 0, len(xml) - len(content)) + 1
    if not content:
        return _refusal(xml, "the frame is empty", 1, "no XML", "the root element")
    if content is not xml and re.match(rb"<\?xml\s", content):
        message = "blank lines or spaces come before the XML declaration, which must be first"
        return _refusal(xml, message, line, "white space", "'<?xml' at the very start")
    if not content.startswith(b"<"):
        return _refusal(
            xml, "the frame is not XML: it does not start with '<'", line, "text", "'<'"
        )
    if not errors:
        return _refusal(xml, "the frame is not well-formed XML", None, None, "well-formed XML")
    first = errors[0]
    if first.message.startswith("Excessive depth"):
        return _too_deep(xml, first.line, limits)

    from .encoding import to_utf8

    # The usual start was taken on trust, so the encoding has not been checked yet.
    if isinstance(problem := to_utf8(xml), Problem):
        return InvalidFrame([problem], cl_trid=_find_cl_trid(xml))
    message = f"the frame is not well-formed XML: {_cause(first, xml)}"
    return _refusal(xml, message, first.line, None, "well-formed XML")


def _cause(error: etree._LogEntry, xml: bytes) -> str:
    """libxml2 quotes the text at fault, so its words are taken from the masked frame."""
    if len(xml) > _QUOTING_REACH and error.line > xml.count(b"\n", 0, _QUOTING_REACH // 2):
        kind = error.type_name.rpartition("ERR_")[2].replace("_", " ").lower()
        return f"{kind} at column {error.column}"
    _, errors = _run(_new_parser(), _quotable(xml).replace(b"<!DOCTYPE", b"<!doctype"))
    if errors and (errors[0].type, errors[0].line) == (error.type, error.line):
        return _shorten(" ".join(errors[0].message.split()))
    return (
        "the fault is inside a secret element, so it is not shown; "
        "check that '&' and '<' are escaped and that the element is closed"
    )


def _quotable(xml: bytes) -> bytes:
    from .redaction import redact

    return redact(xml[:_QUOTING_REACH].decode("utf-8", "ignore")).encode()


def _shorten(text: str) -> str:
    # A message may be sent back in a response, so it holds only what XML can.
    shown = "".join(one if one.isprintable() else "?" for one in text[:_LONGEST_MESSAGE])
    return shown if len(text) <= _LONGEST_MESSAGE else f"{shown}..."


def _too_deep(xml: bytes, line: int | None, limits: Limits) -> InvalidFrame:
    most = limits.max_depth
    message = f"elements are nested deeper than the limit of {most} levels (max_depth)"
    return _refusal(xml, message, line, f"more than {most} levels", f"at most {most} levels")


def _too_many(xml: bytes, line: int | None, count: int, what: str, limits: Limits) -> InvalidFrame:
    most = limits.max_attributes
    message = f"there are {count} {what} here, and the limit is {most} (max_attributes)"
    return _refusal(xml, message, line, f"{count} {what}", f"at most {most}")


def _problem(message: str, line: int | None, found: str | None, expected: str) -> Problem:
    return Problem(BAD_STRUCTURE, message, line=line, found=found, expected=expected)


def _refusal(
    data: bytes | str, message: str, line: int | None, found: str | None, expected: str
) -> InvalidFrame:
    return InvalidFrame([_problem(message, line, found, expected)], cl_trid=_find_cl_trid(data))


def _find_cl_trid(data: bytes | str) -> str | None:
    """The last clTRID in the text, if a response could echo it."""
    from .encoding import skim_end
    from .redaction import redact

    found = [
        one[2] for one in re.finditer(_CL_TRID, redact(skim_end(data, _CL_TRID_REACH))) if one[1]
    ]
    if not found or "\ufffd" in found[-1]:
        return None
    xml = f"<clTRID>{found[-1]}</clTRID>".encode("utf-8", "surrogatepass")
    element, _ = _run(_new_parser(), xml)
    text = "" if element is None else re.sub(r"[ \t\r\n]+", " ", element.text or "").strip(" ")
    return text if 3 <= len(text) <= 64 else None
