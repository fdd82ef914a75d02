"""The top-level definitions of a schema set, by kind and name, with redefinitions applied."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from epp_gen.lower.source import ElementBase, Source


@dataclass(frozen=True, eq=False)
class Definition:
    name: str
    component: Any
    source: Source
    replaces: Definition | None = None
    """What this redefines. Inside a redefinition, its own name means that."""

    def resolve(self, reference: str, component: ElementBase) -> str:
        return self.source.resolve(reference, component)


class Table(dict[str, Definition]):
    def add(self, components: Iterable[Any], source: Source, *, redefine: bool = False) -> None:
        for component in sorted(components, key=lambda each: each.index):
            name = source.own(component.name)
            self[name] = Definition(name, component, source, self.get(name) if redefine else None)

    def find(self, name: str, within: Definition) -> Definition:
        found = self[name]
        earlier: Definition | None = found
        while earlier and earlier is not within:
            earlier = earlier.replaces
        return within.replaces if earlier and within.replaces else found


class Definitions:
    def __init__(self, sources: Iterable[Source]) -> None:
        self.types, self.groups, self.attribute_groups = Table(), Table(), Table()
        self.elements, self.attributes = Table(), Table()
        for source in sources:
            schema = source.schema
            holders: list[Any] = [*schema.redefines, schema]
            for holder in holders:
                redefine = holder is not schema
                types = [*holder.simple_types, *holder.complex_types]
                self.types.add(types, source, redefine=redefine)
                self.groups.add(holder.groups, source, redefine=redefine)
                self.attribute_groups.add(holder.attribute_groups, source, redefine=redefine)
            self.elements.add(schema.elements, source)
            self.attributes.add(schema.attributes, source)
