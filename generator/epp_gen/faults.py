"""Mistakes in a user's files, collected as data so that all of them are reported at once."""

from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, order=True)
class Place:
    """A file as the user named it, and a line in it (0 for the file as a whole)."""

    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(frozen=True, order=True)
class Fault:
    """An error or a warning about a user's file: its place, its cause, and how to fix it."""

    place: Place
    cause: str
    hint: str = ""

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}" + (f"\n  {self.hint}" if self.hint else "")


class Faults(Exception):
    """Stops a command; the command line prints the faults and exits with status 1."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = sorted(set(faults))
        super().__init__("\n".join(map(str, self.faults)))


def fail(place: Place, cause: str, hint: str = "") -> Faults:
    """The exception for a single fault."""
    return Faults([Fault(place, cause, hint)])


def suggest(word: str, known: Iterable[str]) -> str:
    """A hint for an unknown name: the closest known name, or a list of them."""
    from difflib import get_close_matches  # For start-up time.

    names = list(known)
    if close := get_close_matches(word, names, n=1):
        return f"Did you mean {close[0]}?"
    listed = ", ".join(names[:12]) + (", ..." if len(names) > 12 else "")
    return f"The choices are {listed}." if names else ""
