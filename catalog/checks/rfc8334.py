"""Checks of launch phases and signed marks."""

from __future__ import annotations

from base64 import b64decode
from typing import Any

from .._runtime.protocol.checks.extensions import object_in


def no_availability(element: object, *, frame: object) -> str | None:
    """A response that gives claims has no check results of the domain mapping."""
    return "the response also gives availability" if hasattr(object_in(frame), "cd") else None


def base64_content(element: Any) -> str | None:
    """The text is base64, unless another encoding is named."""
    if element.encoding not in (None, "base64"):
        return None
    try:
        return None if b64decode("".join(element.value.split()), validate=True) else "it is empty"
    except ValueError:
        return "the text is not base64"
