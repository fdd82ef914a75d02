"""Compares the classes and builders of two modules."""

from collections.abc import Iterator
from dataclasses import replace

from epp_gen.bind.classes import Class
from epp_gen.bind.plain import Plain
from epp_gen.conventions import VERBS
from epp_gen.diff.changes import Change, Note, at, breaks, keeps, now
from epp_gen.diff.content import compare_content
from epp_gen.diff.fields import FieldComparison, compare_blocks
from epp_gen.diff.pairing import Pairing
from epp_gen.model import ComplexType, local_name
from epp_gen.render.module.builders import builder_names

_Notes = list[tuple[str, Note]]
"""Each with the name of its field, or "" for the class as a whole."""


class ClassComparison:
    def __init__(self, pairing: Pairing) -> None:
        self._pairing = pairing
        self._old, self._new = pairing.old, pairing.new
        self._fields = FieldComparison(pairing)

    def module(self, old_uri: str, new_uri: str) -> Iterator[Change]:
        module, pairs = self._new.modules[new_uri], self._pairing.classes
        for old in self._old.classes.in_module[old_uri]:
            if (new := pairs.get(old)) is None:
                yield Change(f"{module}.{old.name}", "class removed", breaking=True)
                continue
            yield from at(f"{module}.{new.name}", self._identity(old, new))
            for field, note in self._own_notes(old, new):
                yield from at(".".join(filter(None, (module, new.name, field))), [note])
        paired = set(pairs.values())
        for new in self._new.classes.in_module[new_uri]:
            if new not in paired:
                yield Change(f"{module}.{new.name}", "class added", breaking=False)
        yield from self._builders(old_uri, new_uri)

    def _identity(self, old: Class, new: Class) -> Iterator[Note]:
        if old.name != new.name:
            yield breaks(f"renamed from {old.name}")
        if base := self._old.classes.base(old):
            successor = self._pairing.classes.get(base)
            if successor and not self._new.classes.is_subclass(new, successor):
                yield breaks(f"no longer a subclass of {successor.name}")
        yield from self._plain_forms(old, new)
        if isinstance(old.type, ComplexType) and isinstance(new.type, ComplexType):
            if old.type.abstract != new.type.abstract:
                yield breaks("now abstract") if new.type.abstract else keeps("no longer abstract")
            if new.holds_type and not new.element:
                yield from compare_blocks(old.type.block, new.type.block)
        if old.element and new.element:
            if self._pairing.xml_name(old.element.name) != new.element.name:
                names = (local_name(each.name) for each in (old.element, new.element))
                yield breaks(now("its name in XML", *names))
            yield from self._fields.elements(old.element, new.element)
            if old.element.is_global and new.element.is_global:
                yield from _verbs(self._old.verbs(old.element), self._new.verbs(new.element))
        elif old.element or new.element:
            yield keeps("now an element too") if new.element else breaks("no longer an element")

    def _plain_forms(self, old: Class, new: Class) -> Iterator[Note]:
        """Even an optional field can end a plain form, by making it ambiguous."""
        if old not in self._old.plain.in_fields or new not in self._new.plain.in_fields:
            return
        before, after = self._old.plain.of(old), self._new.plain.of(new)
        pairs = self._pairing.fields(old, new)
        for form in before.values:
            kept = replace(form, field=pairs.get(form.field, form.field))
            if kept in after.values:
                continue
            alike = (one for one in after.values if replace(one, constants=form.constants) == kept)
            if successor := next(alike, None):
                yield breaks(now("what a plain value sets", *map(_constants, (form, successor))))
            else:
                yield breaks(f"a plain value no longer stands for its {form.field.name}")
        if before.pair:
            was = pairs.get(before.pair.key), pairs.get(before.pair.value)
            if not after.pair or was != (after.pair.key, after.pair.value):
                names = f"{before.pair.key.name} to {before.pair.value.name}"
                yield breaks(f"a dict of {names} no longer stands for a list of it")

    def _own_notes(self, old: Class, new: Class) -> _Notes:
        """Without those that the base class reports."""
        old_base, new_base = self._old.classes.base(old), self._new.classes.base(new)
        inherited = []
        if old_base and new_base and self._pairing.classes.get(old_base) is new_base:
            inherited = self._notes(old_base, new_base)
        return [each for each in self._notes(old, new) if each not in inherited]

    def _notes(self, old: Class, new: Class) -> _Notes:
        pairs = self._pairing.fields(old, new)
        notes: _Notes = []
        about_children: list[Note] = []
        for field in old.layout.fields:
            if successor := pairs.get(field):
                placing = list(self._fields.occurrence(field, successor, new))
                holding = self._fields.values(old, field, new, successor)
                notes += [(successor.name, note) for note in (*placing, *holding)]
            else:
                placing = [breaks("field removed")]
                notes.append((field.name, placing[0]))
            about_children += placing if field.slots else ()
        for field in new.layout.fields:
            if field not in pairs.values():
                note = breaks("required field added") if field.required else keeps("field added")
                notes.append((field.name, note))
                about_children += [note] if field.slots else ()
        return notes + [("", note) for note in self._content(old, new, about_children)]

    def _content(self, old: Class, new: Class, said: list[Note]) -> Iterator[Note]:
        """What the fields' own lines leave unsaid, such as a new order or choice."""
        if any(note.breaking for note in said):
            return
        before, after = (
            cls.type.content if isinstance(cls.type, ComplexType) else None for cls in (old, new)
        )
        for note in compare_content(before, after, self._pairing.xml_name):
            if note.breaking or not said:
                yield note

    def _builders(self, old_uri: str, new_uri: str) -> Iterator[Change]:
        module = self._new.modules[new_uri]
        added = builder_names(self._new, new_uri)
        for old, name in builder_names(self._old, old_uri).items():
            new = self._pairing.classes.get(old)
            if new is None or new not in added:
                yield Change(f"{module}.{name}()", "builder removed", breaking=True)
                continue
            place = f"{module}.{added[new]}()"
            if added.pop(new) != name:
                yield Change(place, f"renamed from {name}", breaking=True)
            # A builder's first argument may be given by position.
            first = next(iter(old.layout.fields), None)
            successor = first and self._pairing.fields(old, new).get(first)
            if successor and successor != (new_first := new.layout.fields[0]):
                text = now("the positional argument", successor.name, new_first.name)
                yield Change(place, text, breaking=True)
        for name in added.values():
            yield Change(f"{module}.{name}()", "builder added", breaking=False)


def _verbs(old: tuple[str, ...] | None, new: tuple[str, ...] | None) -> Iterator[Note]:
    before, after = (VERBS if each is None else each for each in (old, new))
    if lost := [verb for verb in before if verb not in after]:
        yield breaks(f"no longer goes with {', '.join(lost)}")
    if gained := [verb for verb in after if verb not in before]:
        yield keeps(f"now also goes with {', '.join(gained)}")


def _constants(form: Plain) -> str:
    return ", ".join(f"{name}={value!r}" for name, value in form.constants.items()) or "nothing"
