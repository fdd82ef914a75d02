"""From XML to bindings."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from . import errors
from .bindings import OWN_XML, Binding, Findings, RawElement, attach
from .document import open_document, open_trimmed
from .document.refusals import usable_cl_trid
from .errors import InvalidFrame, Problem
from .limits import DEFAULT_LIMITS, Limits
from .reader import Node, Reader
from .registry import ELEMENTS, find_element
from .report import Reread, Stop
from .rules import report_breaches
from .wildcards import ROOT

Data = bytes | bytearray | memoryview | str
_Reading = tuple[Node, Binding, Reader]


class Envelope(Binding):
    """The `epp` element. Callers get, and give, the command, response or greeting inside it."""

    __slots__ = ()

    def _unwrap(self) -> Binding:
        raise NotImplementedError


def parse(data: Data, *, strict: bool = True, limits: Limits = DEFAULT_LIMITS) -> Binding:
    """Reads a frame, or any global element, and holds it to the schemas.

    With `strict=False`, faults are listed in the result's `problems` and not raised, and an element
    that cannot be typed is a `RawElement`. XML that is not well-formed always raises.
    """
    if quick := _read_quickly(data, limits, False):
        return quick[1]
    if strict:
        return _read_strictly(data, limits, False)[1]
    root, frame, cx = _read_leniently(data, limits)
    return cx.raw(root, 0) if cx.broken else frame


def read_strictly(data: Data, limits: Limits, *, rules: bool) -> tuple[Node, Binding]:
    return (_read_quickly(data, limits, rules) or _read_strictly(data, limits, rules))[:2]


def read_leniently(data: Data, limits: Limits) -> _Reading:
    """If the reader is left `broken`, the frame has `None` in fields that are required."""
    return _read_quickly(data, limits, False) or _read_leniently(data, limits)


def _read_quickly(data: Data, limits: Limits, rules: bool) -> _Reading | None:
    """An ordinary, faultless frame; `None` for one that has to be read with its white space."""
    try:
        root = open_trimmed(data, limits)
    except AttributeError:  # `limits` is something else, as the careful path will say.
        return None
    if root is None:
        return None
    cx = Reader(limits, True)
    if rules:
        cx.rules = []
    try:
        frame: Binding = ROOT.read(root, cx)
        if isinstance(frame, Envelope):
            frame = frame._unwrap()
        if rules:
            report_breaches(cx, frame)
    except (Reread, RecursionError):
        return None
    return root, frame, cx


def _read_strictly(data: Data, limits: Limits, rules: bool) -> _Reading:
    root = open_document(data, limits)[0]
    cx = Reader(limits)
    frame = read_tree(root, cx, rules)
    if cx.problems:
        raise InvalidFrame(cx.problems, cl_trid=cl_trid_of(root))
    return root, frame, cx


def _read_leniently(data: Data, limits: Limits) -> _Reading:
    root, problems = open_document(data, limits, forgiving=True)
    cx = Reader(limits)
    cx.lenient = True
    cx.problems += problems
    frame = read_tree(root, cx, False)
    if cx.problems and frame is not None:
        from .strays import collect

        attach(frame, Findings(cx.problems, collect(cx)))
    return root, frame, cx


def read_tree(root: Node, cx: Reader, rules: bool) -> Any:
    tag: Any = root.tag
    frame = None
    if rules:
        cx.rules = []
    try:
        if declaration := ELEMENTS.get(tag) or find_element(tag):
            frame = declaration.read(root, cx)
        else:
            cx.broken = True
            cx.unknown_element(root)
        if isinstance(frame, Envelope):
            frame = frame._unwrap()
        if rules and not cx.broken:
            report_breaches(cx, frame)
    except Stop:
        return None
    except RecursionError:
        cx.broken = True
        cx.problems.append(Problem(errors.BAD_STRUCTURE, "the frame is nested too deeply to read"))
    if cx.problems:
        listed = slice(cx.limits.max_problems)
        cx.problems[listed] = sorted(cx.problems[listed], key=lambda problem: problem.line or 0)
    return frame


def problems_in(
    root: Node, limits: Limits, *, rules: bool, muted: Collection[Node] = ()
) -> list[Problem]:
    cx = Reader(limits)
    cx.muted = muted
    read_tree(root, cx, rules)
    return cx.problems


def retype(raw: RawElement) -> Binding:
    """The typed form of a raw element, or else the problems that kept it raw."""
    _, element, cx = read_leniently(raw.xml, OWN_XML)
    if cx.broken:
        raise InvalidFrame(raw.problems or cx.problems)
    return element


def cl_trid_of(root: Node) -> str | None:
    """The client's transaction id, if it can be echoed in a valid response."""
    text = root.findtext("{*}command/{*}clTRID") or root.findtext("{*}response/{*}trID/{*}clTRID")
    return usable_cl_trid(text)
