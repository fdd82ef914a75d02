"""Checks of organizations' statuses."""

from __future__ import annotations

from collections.abc import Iterable

from .._runtime.protocol.checks._inspection import quoted
from .._runtime.protocol.checks.protocol import client_status

_EXCLUSIVE = (
    ("ok", "hold", "terminated", "pendingCreate"),
    ("pendingCreate", "pendingUpdate", "pendingDelete"),
    ("pendingDelete", "clientDeleteProhibited"),
    ("pendingDelete", "serverDeleteProhibited"),
)


def client_org_status(status: str) -> str | None:
    """A status is one that a client may set. A server's policy decides hold and terminated."""
    return None if status in ("hold", "terminated") else client_status(status)


def compatible_org_statuses(statuses: Iterable[object]) -> str | None:
    """No two of the statuses exclude each other."""
    present = set(statuses)
    if "ok" in present and (others := present - {"ok", "linked"}):
        return f"'ok' is combined with {min(map(quoted, others))}"
    for group in _EXCLUSIVE:
        if len(found := [status for status in group if status in present]) > 1:
            return f"{found[0]!r} is combined with {found[1]!r}"
    return None
