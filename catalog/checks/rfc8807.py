"""Checks of a login's passwords. They take the whole element, and never quote a password."""

from __future__ import annotations

from typing import Any

_PLACEHOLDER = "[LOGIN-SECURITY]"


def overrides_placeholder(element: Any, *, frame: Any) -> str | None:
    """Each password in the extension stands in for the placeholder in the login."""
    if getattr(frame, "verb", None) != "login":
        return None
    for field, name in (("pw", "pw"), ("new_pw", "newPW")):
        is_given = getattr(element, field, None) is not None
        if is_given and getattr(frame.body, field, None) != _PLACEHOLDER:
            return f"the login has another {name}"
    return None


def real_new_password(element: object) -> str | None:
    """The new password is not the placeholder itself."""
    is_placeholder = getattr(element, "new_pw", None) == _PLACEHOLDER
    return "newPW is the placeholder" if is_placeholder else None
