"""Validates a frame that is XML, or that was built in Python."""

from __future__ import annotations

from typing import TypeVar

from ..base.binding import Binding
from ..base.errors import InvalidFrame, Problem
from ..base.limits import DEFAULT_LIMITS, Limits
from ..codec.ids import KNOWN_ID
from ..codec.marks import unmark_bare_names
from ..codec.writer import Writer
from ..document import open_document
from .frames import Frame
from .parsing import Data, problems_in
from .serializing import read_back, write_frame

B = TypeVar("B", bound=Binding)


def validate(
    frame: Binding | Data, *, rules: bool = True, limits: Limits = DEFAULT_LIMITS
) -> list[Problem]:
    """Every problem with a frame, against the schemas and, unless `rules=False`, the prose."""
    if isinstance(frame, Binding):
        return _problems_of(frame, rules=rules)
    try:
        return problems_in(open_document(frame, limits)[0], limits, rules=rules)
    except InvalidFrame as error:
        return error.problems


def checked(built: B) -> B:
    """What a builder returns: its binding, once that has passed the schemas and the rules."""
    problems = _problems_of(built, rules=True)
    if problems and not isinstance(built, Frame):  # The ID may be in another part of the frame.
        problems = [problem for problem in problems if problem.expected != KNOWN_ID]
    if problems:
        raise InvalidFrame(problems)
    return built


def _problems_of(frame: Binding, *, rules: bool) -> list[Problem]:
    out = Writer()
    if rules:
        out.rules = []
    try:
        xml = write_frame(frame, out)
        if out.recheck:
            xml = unmark_bare_names(xml, out.bare_mark)
    except InvalidFrame as error:
        return error.problems
    if out.recheck or any(next(check(obj, frame), None) for check, obj in out.rules or ()):
        return read_back(xml, out, rules=rules)
    return []
