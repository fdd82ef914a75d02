"""Turns a complex type's content into fields.

Each element has a field of its own, unless that would lose the order of the children: mixed
content, and a group of several elements that repeats, are kept in one ordered list.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from graphlib import CycleError, TopologicalSorter
from itertools import combinations
from typing import Literal, NamedTuple

from epp_gen.bind.names import ANNOTATION_BUILT_INS, assign, snake
from epp_gen.model import Attribute, ComplexType, Element, Group, Particle, Wildcard, local_name

# Every binding has `problems`, and dataclasses would take `mro` to have a default.
_RESERVED = ANNOTATION_BUILT_INS | {"problems", "mro"}
_OPERATORS = {"sequence": ", ", "choice": " | ", "all": " & "}
_COUNTS = {(1, 1): "", (0, 1): "?", (0, None): "*", (1, None): "+"}

Path = tuple[int, ...]


@dataclass(frozen=True)
class Slot:
    """A name in the type's grammar, and what it stands for."""

    label: str
    term: Element | Wildcard


@dataclass(frozen=True)
class Field:
    name: str
    xml_name: str
    """What a settings file calls it."""
    role: Literal["text", "attribute", "element", "ordered", "any_attributes"]
    is_list: bool = False
    required: bool = False
    attribute: Attribute | None = None
    slots: tuple[Slot, ...] = ()
    least: int = 0
    """How many items a list has at least, if it has any."""
    most: int | None = None
    grammar: str = "()"
    """For an ordered list, its part of the type's grammar."""


class Choice(NamedTuple):
    """Fields of which one, or at most one, may be given."""

    fields: tuple[str, ...]
    required: bool


@dataclass(frozen=True)
class Layout:
    fields: tuple[Field, ...]
    grammar: str = ""
    choices: tuple[Choice, ...] = ()
    is_flat: bool = True
    """Whether the fields' own counts and grammars, and `choices`, say all that the grammar does."""

    def field(self, xml_name: str) -> Field | None:
        """An attribute may be asked for as `@name`, and must be if an element has its name."""
        names = (xml_name, f"@{xml_name}")
        return next((f for name in names for f in self.fields if f.xml_name == name), None)

    @property
    def slots(self) -> list[Slot]:
        return [slot for field in self.fields for slot in field.slots]


class _Unit(NamedTuple):
    """A particle that becomes one field, unless it is merged with others of its name."""

    path: Path
    particle: Particle
    ordered: bool


def lay_out(complex_type: ComplexType) -> Layout:
    layout = _Content(complex_type).layout()
    fields = list(layout.fields)
    if complex_type.text:
        fields.append(Field("value", "value", "text", required=True))
    element_names = {field.name for field in fields}
    for attribute in complex_type.attributes:
        local = local_name(attribute.name)
        name = snake(local, _RESERVED)
        name = f"{name.rstrip('_')}_attr" if name in element_names else name
        fields.append(Field(name, f"@{local}", "attribute", False, attribute.required, attribute))
    if complex_type.any_attribute:
        fields.append(Field("any_attributes", "@*", "any_attributes"))
    names = assign({index: field.name for index, field in enumerate(fields)}, set())
    named = tuple(replace(field, name=names[index]) for index, field in enumerate(fields))
    renamed = {field.slots[0].label: field.name for field in named if field.slots}
    choices = (Choice(tuple(renamed[x] for x in c.fields), c.required) for c in layout.choices)
    return replace(layout, fields=named, choices=tuple(choices))


class _Content:
    def __init__(self, complex_type: ComplexType) -> None:
        self._root = complex_type.content
        self._mixed = complex_type.mixed
        self._labels: dict[Path, str] = {}
        self._used: Counter[str] = Counter()

    def layout(self) -> Layout:
        if self._root is None:
            text_only = Field("content", "content", "ordered", is_list=True)
            return Layout((text_only,) if self._mixed else ())
        units = [_Unit((), self._root, True)] if self._mixed else list(_units(self._root, ()))
        groups = self._merge(units)
        fields = tuple(self._field(group) for group in groups)
        choices = self._choices() if len(groups) == len(units) else None
        grammar = self._grammar(self._root, ())
        if isinstance(self._root.term, Group) and grammar.endswith(")") and fields:
            grammar = grammar[1:-1]
        return Layout(fields, grammar, choices or (), choices is not None)

    def _merge(self, units: list[_Unit]) -> list[list[_Unit]]:
        """One element in several branches of a choice is one field, if one order suits them all."""
        keys = {unit.path: self._merge_key(unit, units) for unit in units}
        groups: dict[object, list[_Unit]] = {}
        for unit in units:
            groups.setdefault(keys[unit.path], []).append(unit)
        if len(groups) == len(units):
            return list(groups.values())
        order: TopologicalSorter[object] = TopologicalSorter(dict.fromkeys(groups, ()))
        for first, second in combinations(units, 2):
            if not self._exclusive(first, second):
                order.add(keys[second.path], keys[first.path])
        try:
            order.prepare()
        except CycleError:
            return [[unit] for unit in units]
        merged: list[list[_Unit]] = []
        ready: list[object] = []
        while order.is_active():
            ready = sorted([*ready, *order.get_ready()], key=lambda key: groups[key][0].path)
            merged.append(groups[ready[0]])
            order.done(ready.pop(0))
        return merged

    def _merge_key(self, unit: _Unit, units: list[_Unit]) -> object:
        if unit.ordered or isinstance(unit.particle.term, Group):
            return unit.path
        twins = [other for other in units if other.particle.term == unit.particle.term]
        exclusive = all(self._exclusive(a, b) for a, b in combinations(twins, 2))
        return unit.particle.term if exclusive else unit.path

    def _exclusive(self, first: _Unit, second: _Unit) -> bool:
        particle = self._root
        for one, other in zip(first.path, second.path, strict=False):
            assert particle and isinstance(particle.term, Group)
            if one != other:
                return particle.term.kind == "choice"
            particle = particle.term.particles[one]
        return False

    def _field(self, group: list[_Unit]) -> Field:
        slots: dict[Element | Wildcard, Slot] = {}
        for unit in group:
            for path, term in _leaves(unit.particle, unit.path):
                if term not in slots:
                    slots[term] = Slot(self._new_label(term), term)
                self._labels[path] = slots[term].label
        assert self._root
        required = _always(self._root, (), {unit.path for unit in group})
        unit, listed = group[0], tuple(slots.values())
        if unit.ordered:
            model = self._grammar(unit.particle, unit.path)
            return Field(
                "content", "content", "ordered", True, required, None, listed, grammar=model
            )
        term = listed[0].term
        local = local_name(term.name) if isinstance(term, Element) else "any"
        is_list = any(each.particle.most != 1 for each in group)
        is_plain = len(group) == 1 and not isinstance(unit.particle.term, Group)
        least, most = (unit.particle.least, unit.particle.most) if is_plain else (0, None)
        name = snake(local, _RESERVED)
        return Field(name, local, "element", is_list, required, None, listed, least, most)

    def _new_label(self, term: Element | Wildcard) -> str:
        name = local_name(term.name) if isinstance(term, Element) else "#any"
        self._used[name] += 1
        return name if self._used[name] == 1 else f"{name}#{self._used[name]}"

    def _grammar(self, particle: Particle, path: Path) -> str:
        least, most = particle.least, particle.most
        count = _COUNTS.get((least, most), f"{{{least},{most or ''}}}")
        if not isinstance(particle.term, Group):
            return self._labels[path] + count
        parts = (self._grammar(each, (*path, i)) for i, each in enumerate(particle.term.particles))
        operator = _OPERATORS[particle.term.kind]
        # A choice of nothing differs from a sequence of nothing: no content can satisfy it.
        return f"({operator.join(parts) or operator.strip(' ,')}){count}"

    def _choices(self) -> tuple[Choice, ...] | None:
        """The choices between single elements, or `None` if the content needs more than that."""
        assert self._root
        if self._mixed:
            return ()
        root = self._root
        parts: list[tuple[Path, Particle]] = [((), root)]
        is_once = (root.least, root.most) == (1, 1)
        if isinstance(root.term, Group) and root.term.kind != "choice" and is_once:
            parts = [((index,), part) for index, part in enumerate(root.term.particles)]
        choices = []
        for path, part in parts:
            if not isinstance(part.term, Group):
                continue
            if part.most != 1 and len(set(part.leaves())) > 1:
                continue  # An ordered list is checked against its own grammar.
            nested = any(isinstance(each.term, Group) for each in part.term.particles)
            if part.term.kind != "choice" or part.most != 1 or nested or not part.term.particles:
                return None
            labels = tuple(self._labels[leaf] for leaf, _ in _leaves(part, path))
            choices.append(Choice(labels, not part.can_be_empty))
        return tuple(choices)


def _units(particle: Particle, path: Path) -> Iterator[_Unit]:
    if not isinstance(particle.term, Group):
        yield _Unit(path, particle, False)
    elif particle.most != 1:
        yield _Unit(path, particle, len(set(particle.leaves())) > 1)
    else:
        for index, part in enumerate(particle.term.particles):
            yield from _units(part, (*path, index))


def _leaves(particle: Particle, path: Path) -> Iterator[tuple[Path, Element | Wildcard]]:
    if isinstance(particle.term, Group):
        for index, part in enumerate(particle.term.particles):
            yield from _leaves(part, (*path, index))
    else:
        yield path, particle.term


def _always(particle: Particle, path: Path, wanted: set[Path]) -> bool:
    """Whether every valid instance has something at one of the wanted places."""
    if path in wanted:
        return not particle.can_be_empty
    if particle.least == 0 or not isinstance(particle.term, Group):
        return False
    parts = (_always(each, (*path, i), wanted) for i, each in enumerate(particle.term.particles))
    return all(parts) if particle.term.kind == "choice" else any(parts)
