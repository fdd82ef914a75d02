"""Checks of restores."""

from __future__ import annotations

from .._runtime.protocol.checks._inspection import is_given
from .._runtime.protocol.checks.extensions import object_in
from .._runtime.schema.rules import pick

_CHANGES = ("add", "rem", "chg")


def has_change_element(element: object, *, frame: object) -> str | None:
    """The update that a restore extends has an add, a rem or a chg."""
    update = object_in(frame)
    if hasattr(update, "chg") and not any(pick(update, name) for name in _CHANGES):
        return "the update has no add, rem or chg"
    return None


def changes_nothing(element: object, *, frame: object) -> str | None:
    """Each of the three is absent or empty."""
    for name in _CHANGES:
        if is_given(getattr(object_in(frame), name, None)):
            return f"the update's {name} is not empty"
    return None


def restore_is_pending(element: object) -> str | None:
    """An upData, which shares its type with infData, has the status pendingRestore."""
    is_update = getattr(element, "_tag", "").endswith("}upData")
    if is_update and "pendingRestore" not in pick(element, "rgp_status", "s"):
        return "there is no pendingRestore"
    return None
