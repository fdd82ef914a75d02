"""One difference between two packages."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple


@dataclass(frozen=True)
class Change:
    """Its fields are the keys of `diff --format json`."""

    name: str
    """What changes, as Python code names it: `domain.Create.period`."""
    change: str
    breaking: bool
    """Whether code or a frame that works with the old package may fail with the new one."""


class Note(NamedTuple):
    """A change whose place the caller knows."""

    text: str
    breaking: bool


def breaks(text: str) -> Note:
    return Note(text, breaking=True)


def keeps(text: str) -> Note:
    return Note(text, breaking=False)


def at(name: str, notes: Iterable[Note]) -> Iterator[Change]:
    return (Change(name, note.text, note.breaking) for note in notes)


def now(what: str, old: object, new: object) -> str:
    """Such as `maxLength is now 64 (was 255)`. `None` stands for something that is not stated."""
    if new is None:
        return f"{what} {old} removed"
    return f"{what} {new} added" if old is None else f"{what} is now {new} (was {old})"
