"""From a failed response to an exception, and from an exception to results."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from ..base.codes import COMMAND_FAILED, RESULT_TEXTS, SUCCESSES
from ..base.errors import EppError, InvalidFrame, MissingElement
from ..base.package import make_public
from ..schema.rules import pick

# The schema wants an element beside every reason, even where none is to blame.
NO_ELEMENT = "<undef/>"
_NOT_IN_A_LINE = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


class CommandFailed(EppError):
    """The server answered with a failure. `response` is its whole answer."""

    def __init__(self, response: Any) -> None:
        failure = next(each for each in response.results if each.code not in SUCCESSES)
        text = _text_of(failure.msg) if failure.msg else RESULT_TEXTS.get(failure.code, "")
        reasons = map(_text_of, pick(failure, "ext_value", "reason"))
        message = "; ".join(map(_without_echoed_secrets, [text, *reasons]))
        super().__init__(failure.code, message, cl_trid=response.cl_trid)
        self.response = response


class FailedWithoutElement(CommandFailed, MissingElement):
    """`reply[SomeClass]` found no such element, because the command failed."""


def _text_of(message: object) -> str:
    """An edited envelope may have plain text where the standard one has a language too."""
    return str(getattr(message, "value", message))


def _without_echoed_secrets(text: str) -> str:
    """Some servers quote the command's XML in a message."""
    if "</" not in text:
        return text
    from ..document.redaction import redact  # For start-up time.

    return redact(text)


class Reason(NamedTuple):
    element: str
    text: str


def failures(error: EppError, element: str) -> Iterator[tuple[int, list[Reason]]]:
    """One result for each code in an error, its own code first. `element` is its element as XML."""
    reasons: dict[int, list[Reason]] = {_failure_code(error.code): []}
    if isinstance(error, InvalidFrame):
        for problem in error.problems:
            place = f"line {problem.line}: " if problem.line else ""
            reason = Reason(problem.element or NO_ELEMENT, _one_line(place + problem.reason))
            reasons.setdefault(_failure_code(problem.code), []).append(reason)
    elif error.message or error.element:
        code = _failure_code(error.code)
        reasons[code].append(Reason(element, _one_line(error.message or RESULT_TEXTS[code])))
    return iter(reasons.items())


def _failure_code(code: int) -> int:
    return int(code) if code in RESULT_TEXTS and code not in SUCCESSES else COMMAND_FAILED


def _one_line(text: str) -> str:
    return _NOT_IN_A_LINE.sub(" ", text)


make_public(CommandFailed, FailedWithoutElement)
