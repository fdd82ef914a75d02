"""Types and element declarations as data, for what can only be decided once a frame is seen."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple

from ..base.binding import Binding
from ..base.names import ANY_TYPE, XS
from ..base.namespaces import prefixed
from ..values import Simple
from .registry import find_type


@dataclass(eq=False)
class SchemaType:
    """A complex type with its class, reader and writer, or a simple type."""

    name: str
    cls: type[Binding] | None = None
    reader: Callable[..., Any] | None = None
    writer: Callable[..., str] | None = None
    _: KW_ONLY
    text: Simple[Any] | None = None
    extends: str | None = None
    restricts: str | None = None
    abstract: bool = False
    block: tuple[str, ...] = ()


def derives(actual: SchemaType, base: SchemaType, blocked: tuple[str, ...] = ()) -> bool:
    """Whether an `xsi:type` may name `actual` where `base` is declared."""
    step: SchemaType | None = actual
    while step and step.name != base.name:
        if ("extension" if step.extends else "restriction") in blocked:
            return False
        if step.name == ANY_TYPE:
            step = None
        else:
            top = XS + ("anyType" if step.reader else "anySimpleType")
            step = find_type(step.extends or step.restricts or top)
    if step or base.reader or not base.text:
        return step is not None
    members = (find_type(member.name) for member in base.text.members if member.name)
    return any(member and derives(actual, member, blocked) for member in members)


class Key(NamedTuple):
    """An identity constraint, and the declarations that its paths can reach.

    Both tables are by the name of the owner's type. An entry "*" says that the schema skips what
    is not listed; otherwise that is a global element or attribute.
    """

    kind: Literal["unique", "key", "keyref"]
    name: str
    selector: str
    fields: tuple[str, ...]
    prefixes: Mapping[str, str]
    refers_to: str | None = None
    children: Mapping[str, Mapping[str, str]] = {}
    """The type of each child."""
    attributes: Mapping[str, Mapping[str, tuple[Simple[Any] | None, str | None]]] = {}
    """The type and the default of each attribute."""


@dataclass(eq=False)
class Declaration:
    """An element that has its own class, or that needs more than its type's reader and writer."""

    tag: str
    type_name: str
    cls: type[Binding] | None = None
    _: KW_ONLY
    xmlns: str = ""
    """The declarations that its start tag needs, if it has a class."""
    local: bool = False
    verbs: tuple[str, ...] | None = None
    """The commands that it goes with; `None` is all of them."""
    nillable: bool = False
    default: str | None = None
    fixed: str | None = None
    block: tuple[str, ...] = ()
    keys: tuple[Key, ...] = ()

    @cached_property
    def schema_type(self) -> SchemaType:
        found = find_type(self.type_name)
        assert found
        return found

    @cached_property
    def prefixed_name(self) -> str:
        return prefixed(self.tag).rpartition("}")[2]

    @cached_property
    def plain_reader(self) -> Callable[..., Any] | None:
        """The type's reader, if that is enough for an element without attributes."""
        special = self.keys or self.schema_type.abstract or self.when_empty is not None
        return None if special else self.schema_type.reader

    @cached_property
    def plain_writer(self) -> Callable[..., str] | None:
        inherits = self.cls and issubclass(self.cls, self.schema_type.cls or object)
        return self.schema_type.writer if self.plain_reader and inherits else None

    @property
    def when_empty(self) -> str | None:
        """The text that an empty element stands for."""
        return self.default if self.fixed is None else self.fixed
