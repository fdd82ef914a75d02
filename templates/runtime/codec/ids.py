"""`ID` values, which are unique in a frame, and `IDREF` values, which each name one."""

from __future__ import annotations

from ..base import codes
from ..document.parsers import Node
from ..schema.locator import name_of
from .report import Report

KNOWN_ID = "an ID that is in the frame"
"""What the problem of a dangling reference says is expected."""


class Ids:
    """Only a frame that has an ID or an IDREF makes one of these."""

    def __init__(self) -> None:
        self._places: dict[str, tuple[Node, str | None]] = {}
        self._references: dict[tuple[str, Node, str | None], None] = {}

    def declare(self, value: str, node: Node, attribute: str | None, cx: Report) -> None:
        # An element with an xsi:type is read twice, and must not clash with itself.
        if self._places.setdefault(value, (node, attribute)) != (node, attribute):
            cause = f"<{name_of(node)}> repeats an ID"
            expected = "an ID that is unique in the frame"
            cx.add(codes.MALFORMED, node, cause, "a used ID", expected, attribute=attribute)

    def refer(self, value: str, node: Node, attribute: str | None) -> None:
        self._references[value, node, attribute] = None

    def check_references(self, cx: Report) -> None:
        """Call this once the whole frame is read, since a reference may point forward."""
        for value, node, attribute in self._references:
            if value not in self._places:
                cause = f"<{name_of(node)}> refers to no ID"
                cx.add(
                    codes.MALFORMED,
                    node,
                    cause,
                    "no match",
                    KNOWN_ID,
                    attribute=attribute,
                    quote=True,
                )
