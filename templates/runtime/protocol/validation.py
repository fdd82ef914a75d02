"""Validates a frame that is XML, or that was built in Python."""

from __future__ import annotations

from collections.abc import Container, Iterable, Sequence
from typing import TypeVar

from ..._index import RULE_IDS, RuleId
from ..base.binding import Binding, Extra, lenient_result
from ..base.errors import InvalidFrame, Problem
from ..base.limits import DEFAULT_LIMITS, Limits
from ..codec.extras import restore
from ..codec.ids import KNOWN_ID
from ..codec.marks import unmark_bare_names
from ..codec.writer import Writer
from ..document import open_document
from .frames import Frame
from .parsing import Data, problems_in
from .serializing import read_back, write_frame

B = TypeVar("B", bound=Binding)


def validate(
    frame: Binding | Data,
    *,
    rules: bool = True,
    limits: Limits = DEFAULT_LIMITS,
    skip_rules: Iterable[RuleId] = (),
) -> list[Problem]:
    """Every problem with a frame, against the schemas and, unless `rules=False`, the prose."""
    skip = known_rules(skip_rules)
    if isinstance(frame, Binding):
        return _problems_of(frame, lenient_result(frame).extras, rules=rules, skip=skip)
    try:
        return problems_in(open_document(frame, limits)[0], limits, rules=rules, skip=skip)
    except InvalidFrame as error:
        return error.problems


def checked(built: B, skip_rules: Iterable[RuleId] = ()) -> B:
    """What a builder returns: its binding, once that has passed the schemas and the rules."""
    skip = () if skip_rules == () else known_rules(skip_rules)
    problems = _problems_of(built, (), rules=True, skip=skip)
    if problems and not isinstance(built, Frame):  # The ID may be in another part of the frame.
        problems = [problem for problem in problems if problem.expected != KNOWN_ID]
    if problems:
        raise InvalidFrame(problems)
    return built


def require_whole(frame: Binding) -> None:
    """Raises `InvalidFrame` if `serialize` would leave out something that the frame was read with."""
    if frame.problems and (problems := validate(frame, rules=False)):
        raise InvalidFrame(problems, hint="pass check=False to send it as it was read")


def known_rules(ids: Iterable[RuleId]) -> list[str]:
    """The ids as a list. A misspelt one would leave its rule on, so it is a `ValueError`."""
    listed: list[str] = [ids] if isinstance(ids, str) else list(ids)
    for each in listed:
        if each not in RULE_IDS:
            from difflib import get_close_matches  # For start-up time.

            close = "".join(
                f"; did you mean {id!r}?" for id in get_close_matches(str(each), RULE_IDS, 1)
            )
            raise ValueError(f"skip_rules has {each!r}, which is no rule of this package{close}")
    return listed


def _problems_of(
    frame: Binding, extras: Sequence[Extra], *, rules: bool, skip: Container[str]
) -> list[Problem]:
    out = Writer()
    if rules:
        out.rules = []
    try:
        xml = write_frame(frame, out)
        if out.recheck:
            xml = unmark_bare_names(xml, out.bare_mark)
        if extras:
            xml, out.recheck = restore(xml, extras), True
    except InvalidFrame as error:
        return error.problems
    if not out.recheck:
        for check, obj in out.rules or ():
            for violation in check(obj, frame):
                out.recheck |= violation.rule.id not in skip
    return read_back(xml, out, rules=rules, skip=skip) if out.recheck else []
