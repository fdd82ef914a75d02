"""From XML to bindings."""

from __future__ import annotations

from collections.abc import Collection, Container, Iterable
from datetime import tzinfo
from typing import Any

from ..base import codes
from ..base.binding import Binding, LenientResult, attach
from ..base.errors import InvalidFrame, Problem
from ..base.limits import DEFAULT_LIMITS, Limits
from ..codec import built_in as built_in  # Registers XSD's own types.
from ..codec.elements import read_declared
from ..codec.extras import collect
from ..codec.reader import Reader
from ..codec.report import Reread, Stop
from ..codec.violations import report_violations
from ..codec.wildcards import ROOT
from ..document import open_document, open_trimmed
from ..document.parsers import Node
from ..document.rejection import usable_cl_trid
from ..schema.registry import ELEMENTS, find_element

Data = bytes | bytearray | memoryview | str
_Reading = tuple[Node, Binding, Reader]


class Envelope(Binding):
    """The `epp` element. Callers get, and give, the command, response or greeting inside it."""

    __slots__ = ()

    def _unwrap(self) -> Binding:
        raise NotImplementedError


def parse(data: Data, *, strict: bool = True, limits: Limits = DEFAULT_LIMITS) -> Binding:
    """Reads a frame, or any global element, and validates it against the schemas.

    With `strict=False`, faults are listed in the result's `problems` and not raised, and an element
    that cannot be typed is a `RawElement`. XML that is not well-formed always raises.
    """
    if strict:
        return read_strictly(data, limits, rules=False)[1]
    root, frame, cx = read_leniently(data, limits)
    return cx.raw(root, 0) if cx.broken else frame


def read_strictly(
    data: Data, limits: Limits, *, rules: bool, skip: Container[str] = ()
) -> _Reading:
    if quick := _read_quickly(data, limits, rules=rules, skip=skip):
        return quick
    root = open_document(data, limits)[0]
    cx = Reader(limits)
    frame = read_tree(root, cx, rules=rules, skip=skip)
    if cx.problems:
        raise InvalidFrame(cx.problems, cl_trid=cl_trid_of(root))
    return root, frame, cx


def read_leniently(data: Data, limits: Limits, timezone: tzinfo | None = None) -> _Reading:
    """If the reader is left `broken`, the frame has `None` in fields that are required."""
    if quick := _read_quickly(data, limits, rules=False, timezone=timezone):
        if timezone:
            attach(quick[1], LenientResult([], [], timezone))
        return quick
    root, problems = open_document(data, limits, forgiving=True)
    return root, *read_tree_leniently(root, limits, timezone, problems)


def read_tree_leniently(
    root: Node,
    limits: Limits,
    timezone: tzinfo | None,
    problems: Iterable[Problem] = (),
    damaged: Container[Node] = (),
) -> tuple[Any, Reader]:
    cx = Reader(limits)
    cx.lenient, cx.timezone, cx.damaged = True, timezone, damaged
    cx.problems += problems
    frame = read_tree(root, cx, rules=False)
    if (cx.problems or timezone) and frame is not None:
        attach(frame, LenientResult(cx.problems, collect(root, cx), timezone))
    return frame, cx


def _read_quickly(
    data: Data,
    limits: Limits,
    *,
    rules: bool,
    skip: Container[str] = (),
    timezone: tzinfo | None = None,
) -> _Reading | None:
    """An ordinary, faultless frame; `None` for one that has to be read with its white space."""
    try:
        root = open_trimmed(data, limits)
    except AttributeError:  # `limits` is something else, as the slow path will say.
        return None
    if root is None:
        return None
    cx = Reader(limits, trimmed=True)
    cx.timezone = timezone
    if rules:
        cx.rules = []
    try:
        frame: Binding = ROOT.read(root, cx)
        if isinstance(frame, Envelope):
            frame = frame._unwrap()
        if rules:
            report_violations(cx, frame, skip)
    except (Reread, RecursionError):
        return None
    return root, frame, cx


def read_tree(root: Node, cx: Reader, *, rules: bool, skip: Container[str] = ()) -> Any:
    tag: Any = root.tag
    frame = None
    if rules:
        cx.rules = []
    try:
        if declaration := ELEMENTS.get(tag) or find_element(tag):
            frame = read_declared(declaration, root, cx)
        else:
            cx.broken = True
            cx.unknown_element(root)
        if cx.ids:
            cx.ids.check_references(cx)
        if isinstance(frame, Envelope):
            frame = frame._unwrap()
        if rules and not cx.broken:
            report_violations(cx, frame, skip)
    except Stop:
        return None
    except RecursionError:
        cx.broken = True
        cx.problems.append(Problem(codes.BAD_STRUCTURE, "the frame is nested too deeply to read"))
    if cx.problems:
        listed = slice(cx.limits.max_problems)
        cx.problems[listed] = sorted(cx.problems[listed], key=lambda problem: problem.line or 0)
    return frame


def problems_in(
    root: Node,
    limits: Limits,
    *,
    rules: bool,
    skip: Container[str] = (),
    muted: Collection[Node] = (),
) -> list[Problem]:
    cx = Reader(limits)
    cx.muted = muted
    read_tree(root, cx, rules=rules, skip=skip)
    return cx.problems


def cl_trid_of(root: Node) -> str | None:
    """The client's transaction id, if it can be echoed in a valid response."""
    places = ("{*}command/{*}clTRID", "{*}response/{*}trID/{*}clTRID", "{*}extension//{*}clTRID")
    return usable_cl_trid(next(filter(None, map(root.findtext, places)), None))
