"""Checks of hierarchies, internationalized names, and an extension's place in its frame."""

from __future__ import annotations

from collections.abc import Sequence

from ...schema.bindings import Element, RawElement, tag_of
from ...schema.rules import pick
from ._inspection import quoted
from .general import unique
from .internet import host_name

# Each extension looks through the others, which without a bound would take quadratic time.
_COMPARED = 100


def not_own_parent(parent: str, child: str) -> str | None:
    """The id of an object's parent is not its own id."""
    return f"{quoted(child)} is its own parent" if parent == child else None


def a_label_name(name: str) -> str | None:
    """A host name in which each label that begins with `xn--` is an A-label (RFC 5890 §2.3.2.1)."""
    if (fault := host_name(name)) or "--" not in name:
        return fault
    from ._idna import to_u_label  # For start-up time.

    try:
        to_u_label(name)
    except ValueError as error:
        return str(error)
    return None


def u_label_of(u_label: str, name: str) -> str | None:
    """The first is the second in U-labels. A name that has no such form is for another rule."""
    from ._idna import ascii_lower, unchecked_u_label  # For start-up time.

    expected = unchecked_u_label(name)
    if u_label == expected or ascii_lower(u_label) == expected or _in_u_labels(name) is None:
        return None
    return f"{quoted(u_label)} is given where {quoted(name)} stands for {quoted(expected)}"


def names_the_object(name: str, *, frame: object) -> str | None:
    """The name is that of the command's object, whatever the case of its ASCII letters."""
    other = getattr(object_in(frame), "name", None)
    if not isinstance(other, str) or other == name:
        return None
    if (_in_u_labels(name) or name) == (_in_u_labels(other) or other):
        return None
    return f"{quoted(name)} is given in a command for {quoted(other)}"


def extends_only(element: object, *, namespace: str, frame: object) -> str | None:
    """The object in the command or response, if there is one, is of this namespace."""
    if (extended := object_in(frame)) is None:
        return None
    found = tag_of(extended).rpartition("}")[0].removeprefix("{")
    return None if found == namespace else f"it extends an object of {quoted(found)}"


def unique_in_frame(element: object, *, paths: Sequence[str], frame: object) -> str | None:
    """No value at the end of a path is in two of the frame's extensions of this class."""
    extensions = getattr(frame, "extensions", ())[:_COMPARED]
    siblings = [other for other in extensions if type(other) is type(element)]
    if len(siblings) < 2 or siblings[0] is not element:  # The first answers for all.
        return None
    for path in paths:
        # What one element repeats is for `unique`.
        values = (dict.fromkeys(pick(each, *path.split("."))) for each in siblings)
        if fault := unique(value for own in values for value in own):
            return f"{fault}, in separate elements"
    return None


def _in_u_labels(name: str) -> str | None:
    from ._idna import to_u_label  # For start-up time.

    try:
        return to_u_label(name) if len(name) <= 255 else None
    except ValueError:
        return None


def object_in(frame: object) -> Element | None:
    """A command's body or a response's first data, unless it is a session's or has no type."""
    data = getattr(frame, "data", None)
    found = data[0] if isinstance(data, list) and data else getattr(frame, "body", None)
    return found if isinstance(found, Element) and not isinstance(found, RawElement) else None
