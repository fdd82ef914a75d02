"""Compares two fields, and the declarations of their elements and attributes."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from epp_gen.bind import Package
from epp_gen.bind.classes import Class
from epp_gen.bind.kinds import is_response_name
from epp_gen.bind.layout import Field
from epp_gen.diff.changes import Note, breaks, keeps, now
from epp_gen.diff.pairing import Pairing
from epp_gen.diff.values import comparable, compare_values
from epp_gen.lower.wildcards import allows
from epp_gen.model import (
    Attribute,
    ComplexType,
    Element,
    Key,
    SimpleType,
    Wildcard,
    local_name,
    namespace_of,
)
from epp_gen.render.source.imports import Scope
from epp_gen.render.source.spelling import Spelling

_STRICTNESS = ("skip", "lax", "strict")
_UNNAMED = " "
"""A namespace that no schema can have."""


class FieldComparison:
    def __init__(self, pairing: Pairing) -> None:
        self._pairing = pairing
        self._old, self._new = pairing.old, pairing.new
        self._renamed = {
            f"{self._old.modules[old.namespace]}.{old.name}": (
                f"{self._new.modules[new.namespace]}.{new.name}"
            )
            for old, new in pairing.classes.items()
        }

    def occurrence(self, old: Field, new: Field, owner: Class) -> Iterator[Note]:
        """Its name, and how often it occurs."""
        if old.name != new.name:
            yield breaks(f"renamed from {old.name}")
        yield from self._xml_name(old, new)
        yield from self._counts(old, new, owner)

    def values(self, old_cls: Class, old: Field, new_cls: Class, new: Field) -> Iterator[Note]:
        """What it may hold."""
        yield from self._types(old_cls, old, new_cls, new)
        if old.attribute and new.attribute:
            yield from _stated_values(old.attribute, new.attribute, new.attribute.type)
        elif old.role == new.role == "element":
            before, after = old.slots[0].term, new.slots[0].term
            if isinstance(before, Element) and isinstance(after, Element) and not after.is_global:
                yield from self.elements(before, after)
        for pair in zip(_wildcards(old_cls, old), _wildcards(new_cls, new), strict=False):
            yield from self._wildcards(*pair)
        was_secret = self._old.secrets.hides(old_cls, old)
        if was_secret != self._new.secrets.hides(new_cls, new):
            yield keeps("no longer masked as a secret" if was_secret else "now masked as a secret")

    def elements(self, old: Element, new: Element) -> Iterator[Note]:
        declared = self._new.model.types[new.type]
        yield from _stated_values(
            old, new, declared if isinstance(declared, SimpleType) else declared.text
        )
        if old.nillable != new.nillable:
            yield keeps("now nillable") if new.nillable else breaks("no longer nillable")
        yield from compare_blocks(old.block, new.block)
        before, after = ({_constraint(key) for key in each.keys} for each in (old, new))
        yield from (breaks(f"{key} added") for key in sorted(after - before))
        yield from (keeps(f"{key} removed") for key in sorted(before - after))

    def _xml_name(self, old: Field, new: Field) -> Iterator[Note]:
        before, after = _tag(old), _tag(new)
        if before and after and self._pairing.xml_name(before) != after:
            show = local_name if local_name(before) != local_name(after) else str
            yield breaks(now("its name in XML", show(before), show(after)))
        elif (old.role == "attribute") != (new.role == "attribute"):
            yield breaks("now an attribute" if new.attribute else "no longer an attribute")

    def _counts(self, old: Field, new: Field, owner: Class) -> Iterator[Note]:
        if new.required and not old.required:
            yield breaks("now required")
        elif old.required and not new.required:
            has_default = new.attribute and (new.attribute.default or new.attribute.fixed)
            if owner.type.name in self._in_responses and not has_default:
                yield breaks("now optional, so a response may leave it out")
            else:
                yield keeps("now optional")
        if old.is_list != new.is_list:
            yield breaks("now a list" if new.is_list else "no longer a list")
        elif old.is_list:
            least = max(old.least, 1), max(new.least, 1)
            if least[0] != least[1]:
                yield Note(f"now at least {least[1]} items (was {least[0]})", least[1] > least[0])
            if new.most is None and old.most is not None:
                yield keeps(f"now any number of items (was at most {old.most})")
            elif new.most is not None and new.most != old.most:
                text = f"now at most {new.most} items (was {old.most or 'any number'})"
                yield Note(text, old.most is None or new.most < old.most)

    def _types(self, old_cls: Class, old: Field, new_cls: Class, new: Field) -> Iterator[Note]:
        before, after = _simple(self._old, old_cls, old), _simple(self._new, new_cls, new)
        if before and after:
            if self._share_alias(before, after):  # The alias reports its own values.
                before = replace(before, facets=replace(before.facets, enumeration=()))
                after = replace(after, facets=replace(after.facets, enumeration=()))
            yield from compare_values(before, after)
            return
        was = [self._renamed.get(name, name) for name in _held(self._old, old_cls, old)]
        holds = _held(self._new, new_cls, new)
        gained = " | ".join(name for name in holds if name not in was)
        lost = " | ".join(name for name in was if name not in holds)
        if gained and lost:
            yield breaks(f"now holds {gained} (was {lost})")
        elif gained or lost:
            yield breaks(f"no longer holds {lost}") if lost else keeps(f"now also holds {gained}")

    def _share_alias(self, old: SimpleType, new: SimpleType) -> bool:
        alias = self._old.classes.aliases.get(old.name)
        is_paired = self._pairing.namespace(namespace_of(old.name)) == namespace_of(new.name)
        return is_paired and alias is not None and alias == self._new.classes.aliases.get(new.name)

    def _wildcards(self, old: Wildcard, new: Wildcard) -> Iterator[Note]:
        if old.process != new.process:
            is_stricter = _STRICTNESS.index(new.process) > _STRICTNESS.index(old.process)
            yield Note(now("processContents", old.process, new.process), is_stricter)
        rename = self._pairing.namespace
        only = None if old.only is None else tuple(map(rename, old.only))
        old = replace(old, only=only, excluding=tuple(map(rename, old.excluding)))
        named = {*(old.only or ()), *old.excluding, *(new.only or ()), *new.excluding}
        cases = {uri: uri or "no namespace" for uri in sorted(named)} | {
            _UNNAMED: "other namespaces"
        }
        for uri, words in cases.items():
            if allows(old, uri) != allows(new, uri):
                is_allowed = allows(new, uri)
                text = f"{'now also' if is_allowed else 'no longer'} allows names in {words}"
                yield Note(text, not is_allowed)

    @cached_property
    def _in_responses(self) -> set[str]:
        """The types that a client reads, where its code may count on a required field."""
        model = self._new.model
        pending = [e.type for e in model.elements.values() if is_response_name(local_name(e.name))]
        for root in (each for each in model.elements.values() if local_name(each.name) == "epp"):
            children = _children(model.types[root.type])
            pending += [e.type for e in children if local_name(e.name) in ("response", "greeting")]
        found: set[str] = set()
        while pending:
            if (name := pending.pop()) not in found:
                found.add(name)
                pending += [each.type for each in _children(model.types[name])]
                pending += [each.name for each in self._new.family.stand_ins(name)]
        return found | {each.name for name in found for each in model.ancestry(name)}


def compare_attributes(old: Attribute, new: Attribute) -> Iterator[Note]:
    yield from compare_values(old.type, new.type)
    yield from _stated_values(old, new, new.type)


def compare_blocks(old: tuple[str, ...], new: tuple[str, ...]) -> Iterator[Note]:
    yield from (breaks(f"now blocks {each}") for each in new if each not in old)
    yield from (keeps(f"no longer blocks {each}") for each in old if each not in new)


def _stated_values(
    old: Element | Attribute, new: Element | Attribute, simple: SimpleType | None
) -> Iterator[Note]:
    def same(first: str | None, second: str | None) -> bool:
        if simple is None or first is None or second is None:
            return first == second
        return bool(comparable(simple, first) == comparable(simple, second))

    def quoted(text: str | None) -> str | None:
        return None if text is None else repr(text)

    if not same(old.fixed, new.fixed):
        text = now("the fixed value", quoted(old.fixed), quoted(new.fixed))
        yield Note(text, new.fixed is not None or not same(old.fixed, new.default))
    if not same(old.default, new.default):
        # A frame that relies on the old default now says something else.
        text = now("the default", quoted(old.default), quoted(new.default))
        yield Note(text, old.default is not None)


def _constraint(key: Key) -> str:
    def plain(xpath: str) -> str:
        return "/".join(step.rpartition(":")[2].strip() for step in xpath.split("/"))

    return (
        f"the {key.kind} constraint on {', '.join(map(plain, key.fields))} of {plain(key.selector)}"
    )


def _children(declared: SimpleType | ComplexType) -> list[Element]:
    leaves = declared.leaves() if isinstance(declared, ComplexType) else []
    return [leaf for leaf in leaves if isinstance(leaf, Element)]


def _tag(field: Field) -> str | None:
    term = field.attribute or (field.slots[0].term if field.role == "element" else None)
    return term.name if isinstance(term, Attribute | Element) else None


def _wildcards(cls: Class, field: Field) -> list[Wildcard]:
    if field.role == "any_attributes" and isinstance(cls.type, ComplexType):
        return [cls.type.any_attribute] if cls.type.any_attribute else []
    return [slot.term for slot in field.slots if isinstance(slot.term, Wildcard)]


def _simple(package: Package, cls: Class, field: Field) -> SimpleType | None:
    """The type of a field that holds plain values."""
    term = field.slots[0].term if field.role == "element" else None
    is_class = isinstance(term, Element) and package.family.is_dispatched(term)
    return None if is_class else package.classes.simple_type(cls, field)


def _held(package: Package, cls: Class, field: Field) -> list[str]:
    """The alternatives of the field's annotation. `Nil` and `Tagged` follow from other changes."""
    names = Spelling(package, _UNNAMED, Scope(())).one_of(cls, field)
    return [name for name in dict.fromkeys(names) if name not in ("Nil", "Tagged")]
