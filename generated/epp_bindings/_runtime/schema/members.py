"""What the read-only members of the generated classes share. All of it tolerates absent fields."""

from __future__ import annotations

from typing import Any

from ..base.codes import MISSING
from ..base.errors import MissingElement
from .rules import pick


def first(binding: object, *path: str) -> Any:
    """The first value at the end of a path of fields, or `None`."""
    return next(iter(pick(binding, *path)), None)


def required(binding: object, *path: str) -> Any:
    """The same, for a member whose answer would be a guess if `partial` left the value out."""
    if (value := first(binding, *path)) is None:
        raise MissingElement(MISSING, f"the server's {'.'.join(path)} is missing or unreadable")
    return value


def by_key(items: list[Any], key: str, *path: str) -> dict[Any, Any]:
    """Each item's value at the path, or the item itself, by its field `key`."""
    return {found: first(item, *path) for item in items if (found := first(item, key)) is not None}


def grouped(items: list[Any], key: str, *path: str) -> dict[Any, list[Any]]:
    """The same, where several items can have one key."""
    groups: dict[Any, list[Any]] = {}
    for item in items:
        if (found := first(item, key)) is not None:
            groups.setdefault(found, []).extend(pick(item, *path))
    return groups


def check_result(data: object, field: str, wanted: str, *, ignore_case: bool = False) -> Any:
    """The `<cd>` element of a check's response whose `field` has this text."""
    results = [(first(each, field, "value"), each) for each in pick(data, "cd")]
    for name, result in results:
        if name == wanted:
            return result
    for name, result in results if ignore_case and isinstance(wanted, str) else ():
        if name and _ascii_lower(name) == _ascii_lower(wanted):
            return result
    raise KeyError(wanted)


def _ascii_lower(name: str) -> bytes:
    # DNS ignores only ASCII case (RFC 4343), and `str.lower` makes the Kelvin sign a k.
    return name.encode(errors="surrogatepass").lower()
