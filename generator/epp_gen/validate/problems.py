"""A generated package's problems, with what the command line shows beside them."""

from collections.abc import Sequence
from dataclasses import dataclass
from types import ModuleType
from typing import Any

from epp_gen.validate.frame_files import lines_of

_LONGEST_EXCERPT = 200


@dataclass(frozen=True)
class ReportedProblem:
    """A `Problem` with its line of the frame. The fields are the keys of `--format json`."""

    code: int
    message: str
    path: str
    line: int | None
    found: str | None
    expected: str | None
    rule: str | None
    source: str | None
    text: str | None
    """The offending line, with secrets masked."""


def find_problems(
    bindings: ModuleType, frame: bytes | str, *, rules: bool
) -> list[ReportedProblem]:
    problems = bindings.validate(frame, rules=rules)
    lines = _masked_lines(bindings, frame) if any(one.line for one in problems) else []
    return [
        ReportedProblem(
            code=one.code,
            message=one.message,
            path=one.path,
            line=one.line,
            found=one.found,
            expected=one.expected,
            rule=one.rule,
            source=one.source,
            text=_excerpt(one, lines),
        )
        for one in problems
    ]


def _masked_lines(bindings: ModuleType, frame: bytes | str) -> list[str]:
    lines = lines_of(bindings.redact(frame))
    # Showing no line is better than showing the wrong one.
    return lines if len(lines) == len(lines_of(frame)) else []


def _excerpt(problem: Any, lines: Sequence[str]) -> str | None:
    if not problem.line:
        return None
    line = lines[problem.line - 1].strip() if problem.line <= len(lines) else ""
    if not line or len(line) > _LONGEST_EXCERPT:  # as in a frame from the wire, all on one line
        line = problem.element or line
    return line[:_LONGEST_EXCERPT] + ("..." if len(line) > _LONGEST_EXCERPT else "") or None
