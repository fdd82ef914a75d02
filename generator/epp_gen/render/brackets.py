"""Breaks a long signature or call at its own brackets, which spares black most of its work."""

import re

from black.strings import str_width

from epp_gen.render.source.text import LINE_LENGTH, STRING

_INDENT = "    "
_TOKEN = re.compile(rf"{STRING}|[][(){{}},]")
_NAME = r"[A-Za-z_][\w.]*"
_SIGNATURE = re.compile(rf"( *def \w+\()(.+)(\) -> {_NAME}:)")
# A constant that is made by a call, or a call that is an item of a table.
_CALL = re.compile(rf"((?:[A-Z][A-Z\d_]*(?:: \w+\[{_NAME}\])? = | +)[A-Z]\w*\()(.+)(\),?)")


def fits(line: str) -> bool:
    return str_width(line) <= LINE_LENGTH


def break_at_brackets(line: str) -> list[str]:
    """The lines that black would make of this one. Any that is still too long is left to black."""
    found = None if fits(line) else _SIGNATURE.fullmatch(line) or _CALL.fullmatch(line)
    items = found and _items(found[2])
    if not (found and items and len(items) > 1):
        return [line]
    head, body, tail = found.groups()
    margin = head[: len(head) - len(head.lstrip())]
    inner = margin + _INDENT
    # black keeps the arguments on one line if it can, unless a comma follows the last.
    middle = [inner + body] if fits(inner + body) else [f"{inner}{item}," for item in items]
    return [head, *middle, margin + tail]


def _items(body: str) -> list[str] | None:
    """The parts between the outermost commas; `None` if the brackets do not pair up inside."""
    items, depth, start = [], 0, 0
    for token in _TOKEN.finditer(body):
        depth += (token[0] in "([{") - (token[0] in ")]}")
        if depth < 0:
            return None
        if token[0] == "," and not depth:
            items.append(body[start : token.start()].strip())
            start = token.end()
    return [*items, body[start:].strip()]
