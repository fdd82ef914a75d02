"""Checks a tree against the limits on depth and on attributes."""

from __future__ import annotations

import re
from functools import lru_cache

from lxml import etree

from ..base.limits import Limits
from .parsers import START_TAG
from .rejection import too_deep, too_many

_ALL_BUT_TAGS_AND_EQUALS = bytes(set(range(256)) - set(b"<="))
_IN_SCOPE = "namespace declarations in scope"
_ATTRIBUTE = rb"""(?<!\s)\s++(xmlns[\s:=])?[^"']*+(?:"[^"]*+"|'[^']*+')"""


def check_shape(root: etree._Element, xml: bytes, limits: Limits) -> None:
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
                raise too_deep(xml, node.sourceline, limits)
            if declarations > most:
                raise too_many(xml, node.sourceline, declarations, _IN_SCOPE, limits)
            if len(node.attrib) > most:
                raise too_many(xml, node.sourceline, len(node.attrib), "attributes", limits)


def _check_declarations_by_tag(xml: bytes, limits: Limits) -> None:
    """iterwalk() takes quadratic time over one element's declarations, so these go by the text."""
    for tag in re.finditer(START_TAG, xml):
        if tag[1] and tag[0].count(b"xmlns") > limits.max_attributes:
            count = sum(map(bool, re.findall(_ATTRIBUTE, tag[0])))
            if count > limits.max_attributes:
                line = xml.count(b"\n", 0, tag.end()) + 1
                raise too_many(xml, line, count, _IN_SCOPE, limits)


def _may_be_deeper(root: etree._Element, depth: int) -> bool:
    try:
        return bool(_depth_probe(depth)(root))
    except etree.XPathError:  # XPath has size limits of its own.
        return True


@lru_cache(maxsize=8)
def _depth_probe(depth: int) -> etree.XPath:
    return etree.XPath(f"boolean({'/*' * (depth + 1)})", regexp=False)
