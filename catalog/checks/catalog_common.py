"""Checks that several standard extensions share."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .._runtime.protocol.checks._inspection import quoted
from .._runtime.protocol.checks.extensions import object_in
from .._runtime.schema.bindings import Element, tag_of
from .._runtime.schema.rules import pick


def extends(element: object, *, objects: Sequence[str], frame: object) -> str | None:
    """The frame's object is one of these, in the IETF's namespace or in a registry's own."""
    # A global element answers for any part of it that has the same type.
    if not isinstance(element, Element) or (extended := object_in(frame)) is None:
        return None
    namespace = tag_of(extended).rpartition("}")[0].removeprefix("{")
    if any(word in objects for word in re.split(r"[^a-z]+", namespace.lower())):
        return None
    return f"it extends an object of {quoted(namespace)}"


def any_present(*values: object) -> str | None:
    """At least one of the values is there, even if it has nothing in it."""
    return "nothing is given" if all(value is None for value in values) else None


def given_when(key: object, *values: object, when: Sequence[str], name: str) -> str | None:
    """One of the values, which messages call `name`, is there if the key is listed."""
    if key in when and all(value in (None, "") for value in values):
        return f"{quoted(key)} has no {name}"
    return None


def absent_when(key: object, value: object, *, when: Sequence[str], name: str) -> str | None:
    """The value, which messages call `name`, is absent if the key is listed."""
    return f"{quoted(key)} has a {name}" if key in when and value is not None else None


def one_of(value: object, *, allowed: Sequence[object]) -> str | None:
    """The value is one of those allowed."""
    return None if value in allowed else f"{quoted(value)} is not allowed"


def one_of_when(
    value: object, key: object, *, when: Sequence[str], allowed: Sequence[object]
) -> str | None:
    """The same, if the key is listed."""
    return one_of(value, allowed=allowed) if key in when else None


def domain_status_when(key: str, *, when: Sequence[str], status: str, frame: object) -> str | None:
    """If the key is listed and the response gives the domain's statuses, this is one of them."""
    statuses = pick(object_in(frame), "status", "s")
    if key in when and statuses and status not in statuses:
        return f"{quoted(key)} is given for a domain that is not {status}"
    return None
