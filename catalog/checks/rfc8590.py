"""Checks of change poll messages."""

from __future__ import annotations

from typing import Any

from .._runtime.protocol.checks._inspection import quoted


def ascii_text(text: str) -> str | None:
    """The text is ASCII."""
    return None if text.isascii() else f"{quoted(text)} is not ASCII"


def state_exists(operation: Any, state: object) -> str | None:
    """The object is shown from a side of the operation on which it exists."""
    name = operation.value
    is_purge = name == "autoPurge" or (name in ("delete", "autoDelete") and operation.op == "purge")
    if is_purge and state != "before":
        return "the object is shown from after it was purged"
    if name == "create" and state == "before":
        return "the object is shown from before it was created"
    return None
