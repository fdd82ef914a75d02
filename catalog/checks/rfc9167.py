"""Checks of maintenance events."""

from __future__ import annotations

from datetime import datetime

from .._runtime.schema.rules import pick

_MESSAGE_RETRIEVED = 1301


def later_than(end: datetime, start: datetime) -> str | None:
    """The end is after the start. A time without a zone is for another rule."""
    if end.tzinfo and start.tzinfo and end <= start:
        return f"{end.isoformat()} is not after {start.isoformat()}"
    return None


def in_poll_message(value: object, *, frame: object) -> str | None:
    """The response, if there is one, delivers a queued message."""
    codes = pick(frame, "results", "code")
    return "this is not a poll message" if codes and _MESSAGE_RETRIEVED not in codes else None
