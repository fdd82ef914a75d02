"""Children that are kept in one list, with the text between them if the type is mixed."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from ..schema.bindings import RawElement
from ..schema.declarations import Declaration
from ..schema.grammar import Grammar, State
from ..schema.registry import CLASSES
from .elements import write_element
from .wildcards import Substitutes, Wildcard
from .writer import Writer


class Ordered:
    """Writes such a list. `model` is its part of the type's grammar, and `parts` has each name."""

    def __init__(
        self,
        model: str,
        parts: Mapping[str, Declaration | Wildcard | Substitutes],
        *,
        mixed: bool = False,
    ) -> None:
        tags = {name: p.tag if isinstance(p, Declaration) else p for name, p in parts.items()}
        self._start = Grammar("", model, tags).start
        self._parts = parts
        self._mixed = mixed

    def write(self, items: object, out: Writer) -> str:
        if not isinstance(items, list | tuple):
            return out.wrong_type(items, "a list", "", "")
        state: State | None = self._start
        xml = ""
        for item in items:
            if self._mixed and isinstance(item, str):
                xml += out.escape(item)
                continue
            state = state and state.after(_known_tag(item))
            part = self._parts[state.name] if state else None
            if isinstance(part, Wildcard | Substitutes):
                written = part.write(item, out)
            elif part and type(item) is part.cls and part.plain_writer:
                written = part.plain_writer(item, out, part.prefixed_name, part.xmlns)
            else:
                out.recheck = True
                written = write_element(item, out)
            xml += written or out.refuse("None in a list", "an element")
        if not (state and state.complete):
            out.recheck = True
        return xml


def _known_tag(item: Any) -> str:
    """The item's tag if that is cheap to tell, and otherwise one that leads to a full check."""
    if declaration := CLASSES.get(type(item)):
        return declaration.tag
    return (type(item) is RawElement and item._tag_as_read()) or "?"
