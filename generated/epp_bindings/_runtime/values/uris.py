"""anyURI as libxml2 reads it: an RFC 3986 reference, once what XLink would escape is escaped."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache

_LARGEST_PORT = 2**31 - 1

# URNs and ordinary web addresses, which spare most processes from compiling the whole grammar.
_common = re.compile(r"[a-z]++:(?://[\w.-]++(?![^/])|(?!//))[\w:./-]*+", re.ASCII).fullmatch


def _run(without: str) -> str:
    # Every character but the delimiters is either allowed as it is or would be escaped.
    # Groups are atomic, not possessive: before Python 3.11.5, possessive ones match wrongly.
    return rf"(?>(?:[^%#{without}]++|%[0-9A-Fa-f]{{2}})*)"


@cache
def _reference() -> Callable[[str], re.Match[str] | None]:
    host_part = _run(r"\[\]?/@:")
    user = _run(r"\[\]?/@")
    first_segment = _run(r"\[\]?/:")
    path = _run(r"\[\]?")
    query = _run(r"\[\]")
    scheme = r"[A-Za-z][A-Za-z0-9+.\-]*+:"
    authority = rf"//(?>{user}@|)(?:\[[^\]]*+\]|{host_part})(?::(?P<port>[0-9]++))?"
    return re.compile(
        rf"(?:(?:{scheme})?{authority}(?:/{path})?"
        rf"|{scheme}(?!//){path}"
        rf"|(?!//){first_segment}(?:/{path})?)"
        rf"(?:\?{query})?(?:#{_run('')})?"
    ).fullmatch


def is_uri(text: str) -> bool:
    if _common(text):
        return True
    match = _reference()(text)
    if match is None:
        return False
    port = (match["port"] or "").lstrip("0")
    return len(port) <= 10 and int(port or "0") <= _LARGEST_PORT
