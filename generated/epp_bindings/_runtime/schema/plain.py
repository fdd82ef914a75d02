"""Converts the plain values that constructors take into what their fields store.

A class lists its plain forms in `_plain`. A value that fits no form is stored as it is, and the
writer reports it with its place in the frame.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence, Set, ValuesView
from types import MappingProxyType
from typing import Any, NamedTuple, TypeAlias, TypeVar, cast

from ..base import codes
from ..base.binding import Binding
from ..base.errors import InvalidFrame, Problem
from ..values import InvalidValue
from ..values.binaries import KINDS

T = TypeVar("T")
B = TypeVar("B", bound=Binding)

OneOrMany: TypeAlias = T | Iterable[T]
Items: TypeAlias = T | Sequence[T] | Set[T] | Iterator[T] | ValuesView[T]
"""`OneOrMany` without dicts, so that a type checker checks a dict against the dict form."""


class Plain(NamedTuple):
    """A value `x` stands for `Class(field=x, **constants)`. The first form that applies is used."""

    field: str
    constants: Mapping[str, object] = MappingProxyType({})
    contains: str = ""
    """If set, the form applies only to a `str` that contains this."""


class Pair(NamedTuple):
    """Each entry `k: v` of a dict stands for one `Class(key=k, value=v)` in a list."""

    key: str
    value: str
    repeats: bool = True
    """Whether `v` may be a list, with one item for each time that the key occurs."""


class Ambiguous(NamedTuple):
    """A plain value `x` could mean any of these calls, so it is an error."""

    spellings: tuple[str, ...]


def as_binding(value: Any, cls: type[B], *others: type) -> B:
    """The binding that a value stands for. Instances of `others` are also kept as they are."""
    result: B = value
    if isinstance(value, cls) or value is None or (others and isinstance(value, others)):
        return result
    for form in cls._plain:
        if type(form) is Plain:
            if form.contains and not (isinstance(value, str) and form.contains in value):
                continue
            if isinstance(value, Binding) and not cls.__dataclass_fields__[form.field].kw_only:
                break  # A binding of the wrong class is never an element's text.
            given = {form.field: value.copy() if type(value) is list else value}
            return cls(**given, **form.constants) if form.constants else cls(**given)
        if type(form) is Ambiguous and not isinstance(value, Binding):
            found, expected = type(value).__name__, " or ".join(form.spellings)
            cause = f"{cls.__name__} was given {found}, which is ambiguous; write {expected}"
            raise _error(cause, found, expected)
    return result


def as_bindings(items: Any, cls: type[B], *others: type) -> list[Any]:
    """The same for a list, which may also be given as one item or as a dict."""
    if type(items) is tuple and not items:
        return []
    if type(items) is list:
        for item in items:
            if not isinstance(item, cls) and not (others and isinstance(item, others)):
                break
        else:
            return items
    elif type(items) is dict or isinstance(items, Mapping):
        for form in cls._plain:
            if type(form) is Pair:
                return _from_pairs(items, cls, form)
    bindings = []
    for item in as_values(items):
        bindings.append(as_binding(item, cls, *others))
    return bindings


def _from_pairs(items: Mapping[Any, Any], cls: type[B], form: Pair) -> list[B]:
    bindings = []
    for key, given in items.items():
        is_several = form.repeats and type(given) is not str and _is_several(given)
        for value in given if is_several else (given,):
            bindings.append(cls(**{form.key: key, form.value: unshared(value)}))
    return bindings


def as_values(items: Any) -> list[Any]:
    """The list itself, as a dataclass would store it, or else a new one."""
    return items if type(items) is list else as_list(items)


def as_list(items: Any) -> list[Any]:
    """A new list. A str, or any other single value, is one item and is never taken apart."""
    if type(items) is list or type(items) is tuple:
        return list(items)
    if isinstance(items, Mapping):
        cause = "a dict was given where a list is expected, and its values would be lost"
        raise _error(cause, "dict", "a list")
    return list(items) if _is_several(items) else [] if items is None else [items]


def unshared(items: Any) -> Any:
    """Copies a list, so that changing it later does not change what a builder has validated."""
    return items.copy() if type(items) is list else items


def from_hex(value: object, field: str) -> bytes:
    return _decoded("hexBinary", value, field)


def from_base64(value: object, field: str) -> bytes:
    return _decoded("base64Binary", value, field)


def _decoded(kind: str, value: object, field: str) -> bytes:
    """Ignores spaces and line breaks, which zone files and PEM files put in such text."""
    if not isinstance(value, str):
        return cast(bytes, value)
    try:
        return bytes(KINDS[kind].read("".join(value.split()), None))
    except InvalidValue as error:
        expected = f"bytes or {error.expected}"
        raise _error(
            f"{field} was given invalid text; expected {expected}", "str", expected
        ) from None


def _is_several(value: object) -> bool:
    return not isinstance(value, (str, bytes, bytearray, Mapping)) and isinstance(value, Iterable)


def _error(cause: str, found: str, expected: str) -> InvalidFrame:
    return InvalidFrame([Problem(codes.MALFORMED, cause, found=found, expected=expected)])
