"""Problems found in frames, and the exceptions that carry them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from .codes import (
    BAD_STRUCTURE,
    UNKNOWN_COMMAND,
    UNKNOWN_EXTENSION,
    UNKNOWN_OBJECT,
    UNKNOWN_VERSION,
)
from .package import make_public

if TYPE_CHECKING:
    from .binding import Binding

# These matter more than other problems, so they decide an error's code.
_DECIDING = (UNKNOWN_COMMAND, BAD_STRUCTURE, UNKNOWN_VERSION, UNKNOWN_OBJECT, UNKNOWN_EXTENSION)
_PROBLEMS_SHOWN = 10

REPAIRED = "repaired text"
"""The `found` of a problem that reports a repair."""
DAMAGED = "\ufffd"
"""Marks the place of a repair in a text."""


@dataclass(frozen=True, slots=True)
class Problem:
    """One thing that is wrong with a frame. It never holds a password."""

    code: int
    """The RFC 5730 result code that a server would answer with."""
    message: str
    path: str = "/"
    """Where it is, such as `/epp/command/create/domain:create/domain:period/@unit`."""
    line: int | None = None
    """The line in the XML; `None` for a frame that was built in Python."""
    found: str | None = None
    expected: str | None = None
    rule: str | None = None
    """The id of the prose rule that is broken; `None` for a fault against the schema."""
    source: str | None = None
    """The specification and section of that rule."""
    element: str | None = field(default=None, repr=False)
    """The offending element as XML, without its children."""

    @property
    def reason(self) -> str:
        """The message for the other party, without the advice on how to skip a rule."""
        return self.message.removesuffix(skip_hint(self.rule)) if self.rule else self.message

    def __str__(self) -> str:
        line = f" (line {self.line})" if self.line else ""
        return f"{self.code} at {self.path}{line}: {self.message}"


def skip_hint(rule_id: str) -> str:
    return f'. To allow it, pass skip_rules=["{rule_id}"]'


class EppError(Exception):
    """A failure that has an EPP result code. A server may raise it: `EppError(2303, "why")`.

    `error_response` echoes `element`, the part of the command at fault, with its secrets masked.
    """

    def __init__(
        self,
        code: int,
        message: str = "",
        *,
        element: Binding | None = None,
        cl_trid: str | None = None,
    ) -> None:
        super().__init__(f"{code} {message}".rstrip())
        self.code = code
        self.message = str(message)
        self.element = element
        self.cl_trid = cl_trid

    def __reduce__(self) -> tuple[Any, ...]:
        # Subclasses take other arguments than they store, which the default cannot pickle.
        return type(self).__new__, (type(self), *self.args), self.__dict__


class InvalidFrame(EppError):
    """A frame breaks the schemas or the prose rules; `problems` lists each fault."""

    def __init__(
        self, problems: Iterable[Problem], *, cl_trid: str | None = None, hint: str = ""
    ) -> None:
        self.problems = list(problems)
        if not self.problems:
            raise ValueError("an InvalidFrame needs at least one problem")
        deciding = (one for code in _DECIDING for one in self.problems if one.code == code)
        first = next(deciding, self.problems[0])
        super().__init__(
            first.code, f"{first.message}; {hint}" if hint else first.message, cl_trid=cl_trid
        )
        lines = [str(problem) for problem in self.problems[:_PROBLEMS_SHOWN]]
        if hidden := len(self.problems) - len(lines):
            lines.append(f"and {hidden} more")
        self.args = ("\n".join([*lines, hint] if hint else lines),)


class MissingElement(EppError, KeyError):
    """`frame[SomeClass]` found no such element."""

    __str__ = Exception.__str__


make_public(EppError, InvalidFrame, MissingElement, Problem)
