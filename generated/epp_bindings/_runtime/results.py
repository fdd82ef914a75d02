"""RFC 5730 result codes, and the two ways between exceptions and responses."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from .errors import EppError, InvalidFrame

MESSAGES = {
    1000: "Command completed successfully",
    1001: "Command completed successfully; action pending",
    1300: "Command completed successfully; no messages",
    1301: "Command completed successfully; ack to dequeue",
    1500: "Command completed successfully; ending session",
    2000: "Unknown command",
    2001: "Command syntax error",
    2002: "Command use error",
    2003: "Required parameter missing",
    2004: "Parameter value range error",
    2005: "Parameter value syntax error",
    2100: "Unimplemented protocol version",
    2101: "Unimplemented command",
    2102: "Unimplemented option",
    2103: "Unimplemented extension",
    2104: "Billing failure",
    2105: "Object is not eligible for renewal",
    2106: "Object is not eligible for transfer",
    2200: "Authentication error",
    2201: "Authorization error",
    2202: "Invalid authorization information",
    2300: "Object pending transfer",
    2301: "Object not pending transfer",
    2302: "Object exists",
    2303: "Object does not exist",
    2304: "Object status prohibits operation",
    2305: "Object association prohibits operation",
    2306: "Parameter value policy error",
    2307: "Unimplemented object service",
    2308: "Data management policy violation",
    2400: "Command failed",
    2500: "Command failed; server closing connection",
    2501: "Authentication error; server closing connection",
    2502: "Session limit exceeded; server closing connection",
}
"""The standard text of each result code (RFC 5730 §3)."""

FIRST_FAILURE = 2000
SUCCESSES = range(1000, FIRST_FAILURE)
_COMMAND_FAILED = 2400
# The schema wants an element beside every reason, even where none is to blame.
NO_ELEMENT = "<undef/>"
_NOT_IN_A_LINE = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


class CommandFailed(EppError):
    """The server answered with a failure. `response` is its whole answer."""

    def __init__(self, response: Any) -> None:
        from .rules import pick  # The generator reads this module outside any package.

        failure = next(each for each in response.results if each.code not in SUCCESSES)
        text = _text_of(failure.msg) if failure.msg else MESSAGES.get(failure.code, "")
        reasons = map(_text_of, pick(failure, "ext_value", "reason"))
        message = "; ".join(map(_without_echoed_secrets, [text, *reasons]))
        super().__init__(failure.code, message, cl_trid=response.cl_trid)
        self.response = response


def _text_of(message: object) -> str:
    """An edited envelope may have plain text where the standard one has a language too."""
    return str(getattr(message, "value", message))


def _without_echoed_secrets(text: str) -> str:
    """Some servers quote the command's XML in a message."""
    if "</" not in text:
        return text
    from .redaction import redact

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
            reason = Reason(problem.element or NO_ELEMENT, _one_line(place + problem.message))
            reasons.setdefault(_failure_code(problem.code), []).append(reason)
    elif error.message or error.element:
        code = _failure_code(error.code)
        reasons[code].append(Reason(element, _one_line(error.message or MESSAGES[code])))
    return iter(reasons.items())


def _failure_code(code: int) -> int:
    return int(code) if code in MESSAGES and code not in SUCCESSES else _COMMAND_FAILED


def _one_line(text: str) -> str:
    return _NOT_IN_A_LINE.sub(" ", text)
