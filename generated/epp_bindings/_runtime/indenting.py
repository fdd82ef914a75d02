"""Indents what the writers produced, without touching white space that is content."""

from __future__ import annotations

import re

# The writers escape angle brackets in text, and NUL cannot occur in XML.
_PIECE = re.compile(r"<[^/][^>]*(?<!/)>[^<]*</[^>]*>|<[^>]*>")
_SET_ASIDE = re.compile(r"<\0(\d+)/>")


class Indenter:
    def __init__(self) -> None:
        self._verbatim: list[str] = []

    def set_aside(self, xml: str) -> str:
        """Returns an empty element that stands in for this one."""
        self._verbatim.append(self._restore(xml))
        return f"<\0{len(self._verbatim) - 1}/>"

    def indent(self, xml: str) -> str:
        lines, depth = [], 0
        for piece in _PIECE.findall(xml):
            closes = piece.startswith("</")
            depth -= closes
            lines.append("  " * depth + piece)
            depth += not (closes or piece.endswith("/>") or "</" in piece)
        return self._restore("\n".join(lines))

    def _restore(self, xml: str) -> str:
        return _SET_ASIDE.sub(lambda match: self._verbatim[int(match[1])], xml)
