"""From a dict to a frame. Messages name keys and types, never values, which may be secret."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..base.binding import Binding
from ..base.codes import BAD_STRUCTURE, MALFORMED, MISSING
from ..base.errors import InvalidFrame, Problem
from ..base.limits import DEFAULT_LIMITS, Limits
from ..base.names import is_name
from ..codec.writer import Writer
from ..protocol.frames import BaseResponse
from ..protocol.parsing import parse, read_leniently
from ..schema.locator import shorten
from .keys import FORMAT, LENIENT, MASKED, ORDER, RAW, READ, TEXT, VERSION

_Scope = frozenset[str]


def from_dict(
    data: Mapping[str, Any], *, strict: bool = True, limits: Limits = DEFAULT_LIMITS
) -> Binding:
    """The frame or element that `to_dict` was given. Raises `InvalidFrame` for a faulty dict.

    With `strict=False`, faults against the schemas are listed in `problems` and not raised, which
    opens a dict whose extension has left the package. A dict with masked secrets always raises.
    """
    key, reading = _read_head(data)
    builder = _Builder(limits)
    try:
        builder.element(key, data[key], "", frozenset({"xml"}), f"/{key}", 1)
    except RecursionError:
        raise _fault("/", "the dict is nested too deeply to read") from None
    try:
        return read_as_stored(builder.xml(), reading or (None if strict else LENIENT), limits)
    except InvalidFrame as error:
        raise InvalidFrame(_without_lines(error.problems), cl_trid=error.cl_trid) from None


def read_as_stored(xml: bytes | str, reading: str | None, limits: Limits) -> Binding:
    if reading is None:
        return parse(xml, limits=limits)
    root, frame, cx = read_leniently(xml, limits)
    cx.problems[:] = _without_lines(cx.problems)
    # As in `parse_response`, a response is worth having for its result code alone.
    if reading == RAW or (cx.broken and not (isinstance(frame, BaseResponse) and frame.results)):
        return cx.raw(root, 0)
    return frame


def _without_lines(problems: list[Problem]) -> list[Problem]:
    return [replace(problem, line=None) for problem in problems]


def _read_head(data: object) -> tuple[str, str | None]:
    """The root element's key, and how the XML is to be read."""
    if not isinstance(data, Mapping):
        raise _wrong_type("/", data, "a dict from to_dict")
    version = data.get(FORMAT)
    if type(version) is int and version > VERSION:
        raise _fault(f"/{FORMAT}", "the dict is in a later format; rebuild with a newer epp-gen")
    # Some stores give every number back as a float or a Decimal.
    if version != VERSION or version is True:
        raise _fault(f"/{FORMAT}", f'a dict from to_dict has "{FORMAT}": {VERSION}, as a number')
    if READ in data and data[READ] not in (LENIENT, RAW):
        raise _fault(f"/{READ}", f'"{READ}" can only be "{LENIENT}" or "{RAW}"')
    roots = [key for key in _keys(data, "/") if key not in (FORMAT, READ)]
    if len(roots) != 1:
        found = shorten(", ".join(map(repr, roots))) or "none"
        raise _fault("/", f"a dict holds one root element, and this has {found}")
    return roots[0], data.get(READ)


class _Builder:
    """Writes the XML that a dict spells out."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._pieces: list[str] = []
        self._size = 0
        self._escaper = Writer()

    def xml(self) -> str:
        return "".join(self._pieces)

    def element(
        self, key: str, value: object, prefix: str, scope: _Scope, path: str, depth: int
    ) -> None:
        """`prefix` is the parent's, and `scope` holds the prefixes that are declared there."""
        if depth > self._limits.max_depth:
            raise _fault(path, f"the dict is more than {self._limits.max_depth} elements deep")
        if isinstance(value, str):
            value = {TEXT: value}
        elif not isinstance(value, Mapping):
            raise _wrong_type(path, value, "a str or a dict")
        keys = _keys(value, path)
        if MASKED in value:
            raise _fault(path, "this secret was masked; put its real value here", MISSING)
        scope |= {name[7:] for name in keys if name.startswith("@xmlns:")}
        prefix, local = key.split(":", 1) if ":" in key else (prefix, key)
        tag = _name(prefix, local, scope, path)
        self._add(f"<{tag}")
        for name in keys:
            if name.startswith("@"):
                self._attribute(name[1:], value[name], scope, f"{path}/{name}")
        self._add(">")
        names = [name for name in keys if name not in (TEXT, ORDER) and not name.startswith("@")]
        children = _in_order(value, names, path)
        texts = _texts(value, len(children), path)
        self._add(self._escape(texts[0], path))
        for (name, child, step), tail in zip(children, texts[1:], strict=True):
            self.element(name, child, prefix, scope, f"{path}/{step}", depth + 1)
            self._add(self._escape(tail, path))
        self._add(f"</{tag}>")

    def _attribute(self, key: str, text: object, scope: _Scope, path: str) -> None:
        prefix, colon, local = key.rpartition(":")
        if colon and not prefix:
            raise _fault(path, "this key is not an XML name")
        name = _name(prefix, local, scope | {"xmlns"}, path)
        self._add(f' {name}="{self._escape(text, path, in_attribute=True)}"')

    def _escape(self, text: object, path: str, *, in_attribute: bool = False) -> str:
        if not isinstance(text, str):
            raise _wrong_type(path, text, "a str")
        escaped = self._escaper.escape(text, in_attribute=in_attribute)
        if self._escaper.refusals:
            raise _fault(path, "the text has a character that XML cannot hold", MALFORMED)
        return escaped

    def _add(self, piece: str) -> None:
        # Counted as it grows, since a small dict that shares its parts can spell out a vast frame.
        self._size += len(piece)
        if self._size > self._limits.max_bytes:
            raise _fault("/", f"the frame is larger than {self._limits.max_bytes} bytes")
        self._pieces.append(piece)


def _keys(value: Mapping[Any, object], path: str) -> list[str]:
    for key in value:
        if not isinstance(key, str):
            raise _wrong_type(path, key, "a str as each key")
    return list(value)


def _name(prefix: str, local: str, scope: _Scope, path: str) -> str:
    if not (is_name(local) and (not prefix or is_name(prefix))):
        raise _fault(path, "this key is neither an XML name nor one that the format has here")
    if prefix and prefix not in scope:
        raise _fault(path, f'no "@xmlns:{shorten(prefix)}" declares this prefix')
    return f"{prefix}:{local}" if prefix else local


def _in_order(
    value: Mapping[str, object], names: list[str], path: str
) -> list[tuple[str, object, str]]:
    """Each child's key, value and step in a path."""
    waiting: dict[str, list[tuple[str, object, str]]] = {}
    for name in names:
        items = value[name]
        if isinstance(items, list | tuple):
            steps = [(name, item, f"{name}[{rank}]") for rank, item in enumerate(items, 1)]
            waiting[name] = steps[::-1]
        else:
            waiting[name] = [(name, items, name)]
    order = _order(value, names, path)
    mentions = Counter(order)
    children = []
    for name in order:
        mentions[name] -= 1
        # A name's last mention takes all that is left, so a list can grow or shrink.
        if left := waiting.get(name):
            children += [left.pop()] if mentions[name] else left[::-1]
    return children


def _order(value: Mapping[str, object], names: list[str], path: str) -> list[str]:
    if ORDER not in value:
        return names
    text = value[ORDER]
    if not isinstance(text, str):
        raise _wrong_type(f"{path}/{ORDER}", text, "a str of names")
    order = text.split(" ")
    if lacking := set(names).difference(order):
        raise _fault(f"{path}/{min(lacking)}", f'"{ORDER}" does not say where this key goes')
    return order


def _texts(value: Mapping[str, object], children: int, path: str) -> list[object]:
    """The text before the first child, and after each."""
    if TEXT not in value:
        return [""] * (children + 1)
    text = value[TEXT]
    texts = list(text) if isinstance(text, list | tuple) else [text]
    if len(texts) != children + 1:
        expected = f"a list of {children + 1}, since keys without @ or # are child elements"
        raise _fault(f"{path}/{TEXT}", f"expected {expected if children else 'one str'}")
    for each in texts:
        if not isinstance(each, str):
            raise _wrong_type(f"{path}/{TEXT}", each, "a str")
    return texts


def _wrong_type(path: str, value: object, expected: str) -> InvalidFrame:
    found = "None" if value is None else type(value).__name__
    message = f"got {found}; expected {expected}"
    return InvalidFrame([Problem(BAD_STRUCTURE, message, _shown(path), None, found, expected)])


def _fault(path: str, message: str, code: int = BAD_STRUCTURE) -> InvalidFrame:
    return InvalidFrame([Problem(code, message, _shown(path))])


def _shown(path: str) -> str:
    """A key can be of any length and hold anything, and the path goes into logs."""
    steps = "/".join(shorten(step) for step in path.split("/"))
    return re.sub(r"[^ -~]", lambda c: c[0] if c[0].isprintable() else ascii(c[0])[1:-1], steps)
