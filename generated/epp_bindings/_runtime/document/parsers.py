"""lxml's parsers, set up for untrusted UTF-8, with line numbers for frames of any length."""

from __future__ import annotations

import re
from typing import TypeAlias

from lxml import etree

Node: TypeAlias = etree._Element

# libxml2 keeps an element's line in 16 bits.
LAST_LINE = 65535
SECTION = r"<!--.*?(?:-->|\Z)|<\?.*?(?:\?>|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)"
START_TAG = rf"""(?s){SECTION}|<([^\s/>]++)(?>(?:[^"'>]++|"[^"]*+"|'[^']*+')*)>""".encode()


class _LongParser(etree.XMLParser):
    """The parser of one long frame, which holds the lines that libxml2 cannot."""

    lines: dict[etree._Element, int]


class _LongElement(etree.ElementBase):
    @property
    def sourceline(self) -> int | None:
        lines: dict[etree._Element, int] = getattr(self.getroottree().parser, "lines", {})
        return lines.get(self) or super().sourceline


def new_parser(*, long: bool = False, recover: bool = False, trim: bool = False) -> etree.XMLParser:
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


def parse_xml(xml: bytes) -> tuple[etree._Element | None, list[etree._LogEntry]]:
    """The errors, and the tree unless they are worse than namespace errors."""
    long = xml.count(b"\n") + 1 >= LAST_LINE
    parser = new_parser(long=long)
    root, errors = run_parser(parser, xml)
    if root is None and errors and all(e.domain == etree.ErrorDomains.NAMESPACE for e in errors):
        parser = new_parser(long=long, recover=True)
        root, errors = run_parser(parser, xml)
    if root is not None and isinstance(parser, _LongParser):
        parser.lines = _late_lines(root, xml)
    return root, errors


def run_parser(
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
    tags = (tag for tag in re.finditer(START_TAG, xml) if tag[1])
    for element, tag in zip(root.iter(), tags, strict=False):
        line += xml.count(b"\n", counted, tag.end())
        counted = tag.end()
        if line >= LAST_LINE:
            lines[element] = line
    return lines
