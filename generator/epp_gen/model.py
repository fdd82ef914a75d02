"""The frozen model: what a set of schemas says, with every reference resolved.

Names are `{namespace}local`. Types refer to each other by name, so the model has no cycles. An
anonymous type has a made-up name with `#` in it, which no schema can use.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from epp_gen.faults import Fault, Place

XS_NAMESPACE = "http://www.w3.org/2001/XMLSchema"
XS = f"{{{XS_NAMESPACE}}}"
ANY_TYPE = XS + "anyType"
ANY_SIMPLE_TYPE = XS + "anySimpleType"


def qualified(namespace: str, local: str) -> str:
    return f"{{{namespace}}}{local}" if namespace else local


def namespace_of(name: str) -> str:
    return name.rpartition("}")[0][1:]


def local_name(name: str) -> str:
    return name.rpartition("}")[2]


def is_anonymous(name: str) -> bool:
    return "#" in local_name(name)


@dataclass(frozen=True)
class Facets:
    """The facets of a type, including inherited ones."""

    white_space: str | None = None
    length: int | None = None
    min_length: int | None = None
    max_length: int | None = None
    total_digits: int | None = None
    fraction_digits: int | None = None
    min_inclusive: str | None = None
    min_exclusive: str | None = None
    max_inclusive: str | None = None
    max_exclusive: str | None = None
    enumeration: tuple[str, ...] = ()
    patterns: tuple[str, ...] = ()
    """Each must match: one for each step of derivation that has any."""


@dataclass(frozen=True)
class SimpleType:
    name: str
    built_in: str
    """The nearest built-in ancestor's local name, or `list` or `union`."""
    base: str = ANY_SIMPLE_TYPE
    facets: Facets = Facets()
    item: SimpleType | None = None
    members: tuple[SimpleType, ...] = ()
    doc: str = ""

    @property
    def white_space(self) -> str:
        """The rule that applies: its own facet, or else that of its built-in type."""
        kept = {"anySimpleType": "preserve", "string": "preserve", "normalizedString": "replace"}
        return self.facets.white_space or kept.get(self.built_in, "collapse")

    @property
    def holds_references(self) -> bool:
        """Whether a value may be an IDREF, which only the whole frame can confirm."""
        parts = (self.item,) if self.item else self.members
        return self.built_in in ("IDREF", "IDREFS") or any(each.holds_references for each in parts)

    @property
    def holds_names(self) -> bool:
        """Whether its text is prefixed names, which mean nothing without their namespaces."""
        return (self.item or self).built_in in ("QName", "NOTATION")


@dataclass(frozen=True)
class Wildcard:
    """The empty namespace stands for names without one."""

    process: str
    only: tuple[str, ...] | None = None
    excluding: tuple[str, ...] = ()
    doc: str = field(default="", compare=False)


@dataclass(frozen=True)
class Attribute:
    name: str
    type: SimpleType
    required: bool = False
    default: str | None = None
    fixed: str | None = None
    doc: str = ""


@dataclass(frozen=True)
class Key:
    """An identity constraint."""

    kind: str
    name: str
    selector: str
    fields: tuple[str, ...]
    prefixes: tuple[tuple[str, str], ...]
    refers_to: str | None


@dataclass(frozen=True)
class Element:
    name: str
    type: str
    is_global: bool = False
    abstract: bool = False
    nillable: bool = False
    default: str | None = None
    fixed: str | None = None
    block: tuple[str, ...] = ()
    head: str | None = None
    keys: tuple[Key, ...] = ()
    doc: str = field(default="", compare=False)


@dataclass(frozen=True)
class Group:
    kind: Literal["sequence", "choice", "all"]
    particles: tuple[Particle, ...]


@dataclass(frozen=True)
class Particle:
    term: Element | Wildcard | Group
    least: int = 1
    most: int | None = 1
    """`None` is unbounded."""

    def leaves(self) -> Iterator[Element | Wildcard]:
        if isinstance(self.term, Group):
            for particle in self.term.particles:
                yield from particle.leaves()
        else:
            yield self.term

    @property
    def can_be_empty(self) -> bool:
        if self.least == 0 or not isinstance(self.term, Group):
            return self.least == 0
        empty = [particle.can_be_empty for particle in self.term.particles]
        return any(empty) if self.term.kind == "choice" else all(empty)


@dataclass(frozen=True)
class ComplexType:
    """Includes everything inherited: the whole content model and every attribute."""

    name: str
    base: str = ANY_TYPE
    derivation: Literal["extension", "restriction"] = "restriction"
    text: SimpleType | None = None
    content: Particle | None = None
    mixed: bool = False
    attributes: tuple[Attribute, ...] = ()
    any_attribute: Wildcard | None = None
    abstract: bool = False
    block: tuple[str, ...] = ()
    doc: str = ""

    def leaves(self) -> list[Element | Wildcard]:
        return list(self.content.leaves()) if self.content else []


@dataclass(frozen=True)
class Namespace:
    uri: str
    prefix: str | None
    """The prefix that its own schema binds to it."""
    place: Place
    doc: str
    credits: tuple[str, ...]
    types: tuple[str, ...]
    elements: tuple[Element, ...]
    attributes: tuple[Attribute, ...]


@dataclass(frozen=True)
class Model:
    namespaces: Mapping[str, Namespace]
    types: Mapping[str, SimpleType | ComplexType]
    elements: Mapping[str, Element]
    warnings: tuple[Fault, ...] = ()

    def ancestry(self, name: str) -> Iterator[SimpleType | ComplexType]:
        """The type, then its bases, up to but not including `anyType`."""
        while name != ANY_TYPE:
            yield self.types[name]
            name = self.types[name].base
