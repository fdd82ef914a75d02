"""Repairs the namespace faults that lose nothing, for lenient reading."""

from __future__ import annotations

import re
from collections.abc import Sequence

from lxml import etree

from ..base.errors import Problem
from ..base.limits import Limits
from .parsers import START_TAG, parse_xml
from .rejection import malformed, printable, quotable, syntax_problem, too_many

Opened = tuple[etree._Element, Sequence[Problem]]
# libxml2 stops reporting after so many errors.
_MOST_ERRORS = 100


def repair_namespaces(
    root: etree._Element, xml: bytes, errors: list[etree._LogEntry], limits: Limits
) -> Opened:
    """Declare each undeclared prefix on the root, and accept namespaces that are not URIs."""
    from urllib.parse import quote  # For start-up time.

    undeclared: dict[str, int | None] = {}
    for element in root.iter():
        for name in (str(element.tag), *element.keys()):
            if ":" in name and not name.startswith("{"):
                undeclared.setdefault(name.partition(":")[0], element.sourceline)
    if len(undeclared) > limits.max_attributes:
        raise too_many(xml, errors[0].line, len(undeclared), "undeclared prefixes", limits)
    bindings = "".join(f' xmlns:{name}="urn:undeclared:{quote(name)}"' for name in undeclared)
    place = next(tag for tag in re.finditer(START_TAG, xml) if tag[1]).end(1)
    repaired, left = parse_xml(xml[:place] + bindings.encode() + xml[place:])
    if repaired is None or (left and not _only_odd_namespaces(repaired, left)):
        raise malformed(xml, errors, limits)

    # What looks like a prefix may be part of a password with a "<" in it.
    public = quotable(xml) if undeclared else b""
    named = set(re.findall(rb"[<\s]([^\s<>:]++):", public))
    problems = []
    for prefix, line in undeclared.items():
        shown = printable(prefix) if prefix.encode() in named else None
        subject = f"the prefix '{shown}'" if shown else "a prefix (not shown, as it may be secret)"
        message = f"{subject} is not declared"
        problems.append(
            syntax_problem(message, line, shown, "a prefix that has an xmlns declaration")
        )
    problems += (
        syntax_problem("a namespace is not a valid URI", e.line, None, "a URI") for e in left
    )
    problems.sort(key=lambda problem: problem.line or 0)
    return repaired, problems[: limits.max_problems]


def _only_odd_namespaces(root: etree._Element, errors: list[etree._LogEntry]) -> bool:
    if len(errors) >= _MOST_ERRORS or any(e.type != etree.ErrorTypes.WAR_NS_URI for e in errors):
        return False
    # Braces would be misread in lxml's tags, and not every libxml2 escapes the others.
    bindings = etree.iterwalk(root, events=("start-ns",))
    return not any(bound and re.search(r'[{}<&"]', bound[1]) for _, bound in bindings)
