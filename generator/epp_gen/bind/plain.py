"""The plain values that may stand for a class. Its shape implies them, or its settings declare them."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from epp_gen.bind.classes import Class, Classes
from epp_gen.bind.family import Family
from epp_gen.bind.layout import Field
from epp_gen.bind.lookup import NotFound, find_field, owner_name
from epp_gen.bind.values import literal_values, python_type, value_of
from epp_gen.model import ComplexType, Element, SimpleType
from epp_gen.settings import PlainForm


@dataclass(frozen=True)
class Plain:
    """A value that stands for the class with `field` set to it."""

    field: Field
    constants: Mapping[str, object]
    contains: str = ""


@dataclass(frozen=True)
class Pair:
    """A dict that stands for a list of the class."""

    key: Field
    value: Field
    repeats: bool
    """Whether a list of values repeats the key. It cannot if one value is itself a list."""


@dataclass(frozen=True)
class Forms:
    values: tuple[Plain, ...] = ()
    """The first that applies is used."""
    pair: Pair | None = None
    readings: tuple[Field, ...] = ()
    """The fields that a plain value could be meant for, if there are several and so it is an error."""


@dataclass
class PlainForms:
    classes: Classes
    family: Family
    _declared: dict[str, Forms] = field(default_factory=dict)
    _found: dict[Class, Forms] = field(default_factory=dict)

    def of(self, cls: Class) -> Forms:
        if cls not in self._found:
            declared, implied = self._declared.get(cls.type.name, Forms()), self._implied(cls)
            is_complete = any(not form.contains for form in declared.values)
            self._found[cls] = Forms(
                declared.values if is_complete else declared.values + implied.values,
                (declared.pair or implied.pair) if cls in self._in_lists else None,
                () if is_complete else implied.readings,
            )
        return self._found[cls]

    def class_in(self, owner: Class, field: Field) -> Class | None:
        """The class that a plain value for this field becomes."""
        inner = self._class_in(field)
        if any(form.field == field for form in self.of(owner).values):
            reached = [inner] if inner else []
            for cls in reached:
                wrapped = (self._class_in(form.field) for form in self.of(cls).values)
                reached += [each for each in wrapped if each and each not in reached]
            if owner in reached:
                return None  # A type that wraps itself would wrap the value endlessly.
        return inner

    @cached_property
    def in_fields(self) -> set[Class | None]:
        """The classes that some field holds. No other class needs a plain form."""
        return set(map(self._class_in, self._fields()))

    @cached_property
    def _in_lists(self) -> set[Class | None]:
        return {self._class_in(field) for field in self._fields() if field.is_list}

    def _fields(self) -> list[Field]:
        owners = (cls for module in self.classes.in_module.values() for cls in module)
        return [field for cls in owners for field in cls.layout.fields]

    def declare(self, cls: Class, form: PlainForm) -> None:
        """Raises `NotFound` if the form does not fit the class."""
        target = find_field(cls, form.field)
        key = find_field(cls, form.key) if form.key else None
        constants = {find_field(cls, name): value for name, value in form.constants.items()}
        given = [target, *([key] if key else []), *constants]
        if len(set(given)) < len(given):
            raise NotFound("this plain form sets a field twice", "Name each field once.")
        if missing := [each for each in cls.needed_fields if each not in given]:
            cause = f"{owner_name(cls)} also requires {missing[0].xml_name}"
            raise NotFound(cause, "Give it a value under set, in a form without a key.")
        before = self._declared.get(cls.type.name, Forms())
        if before.pair if key else any(not each.contains for each in before.values):
            cause = f"an earlier plain form of {owner_name(cls)} already takes every value"
            raise NotFound(cause, "Remove one, or put the one with contains first.")
        if key:
            if key.is_list or not self.classes.simple_type(cls, key):
                raise NotFound(f"{key.xml_name} cannot be a key", "Name one simple value.")
            self._declared[cls.type.name] = replace(before, pair=self._pair(cls, key, target))
        else:
            values = {each.name: self._constant(cls, each, v) for each, v in constants.items()}
            plain = Plain(target, values, form.contains)
            self._declared[cls.type.name] = replace(before, values=(*before.values, plain))

    def _constant(self, cls: Class, field: Field, given: str | int) -> object:
        simple = None if field.is_list else self.classes.simple_type(cls, field)
        text = str(given).lower() if isinstance(given, bool) else str(given)
        value = value_of(simple, text) if simple else None
        if type(value) not in (str, int, bool):
            hint = "Set only text, whole numbers and booleans that the schema allows."
            raise NotFound(f"{field.xml_name} of {owner_name(cls)} cannot be {given!r}", hint)
        return value

    def _class_in(self, field: Field) -> Class | None:
        term = field.slots[0].term if field.role == "element" else None
        if not isinstance(term, Element) or self.classes.is_marker(field):
            return None
        family = self.family
        if family.is_dispatched(term):
            is_alone = family.substitutes(term) == [term] and not family.is_polymorphic(term.type)
            return self.classes.of_element[term.name] if is_alone and not term.nillable else None
        cls = self.classes.of_type.get(term.type)
        return None if cls and isinstance(cls.type, ComplexType) and cls.type.abstract else cls

    def _implied(self, cls: Class) -> Forms:
        candidates, pair = self._candidates(cls), self._implied_pair(cls)
        if len(candidates) == 1:
            return Forms((Plain(candidates[0], {}),), pair)
        return Forms((), pair, tuple(candidates))

    def _candidates(self, cls: Class) -> list[Field]:
        """The fields that a single plain value could be meant for."""
        fields = cls.layout.fields
        content = [each for each in fields if each.role in ("text", "element", "ordered")]
        if required := [each for each in fields if each.attribute and each.required]:
            particle = cls.type.content if isinstance(cls.type, ComplexType) else None
            if cls.needed_fields != required[:1] or (particle and not particle.can_be_empty):
                return []
            if required[0].attribute and literal_values(required[0].attribute.type):
                return required
            return content + required if cls.text else []
        names = tuple(each.name for each in content)
        if len(content) > 1 and [choice.fields for choice in cls.layout.choices] == [names]:
            # A bare True does not say which branch it means, and that one may be "remove all".
            first = self.classes.simple_type(cls, content[0])
            is_switch = self.classes.is_marker(content[0]) or _is_kind(first, "bool")
            return content if is_switch else content[:1]
        return content if len(content) == 1 and not self.classes.is_marker(content[0]) else []

    def _implied_pair(self, cls: Class) -> Pair | None:
        """For text with one key attribute, or for two simple children."""
        fields = cls.layout.fields
        attributes = [each for each in fields if each.attribute]
        keys = [each for each in attributes if each.required]
        if len(attributes) == 1 and (only := attributes[0].attribute):
            keys = attributes if (only.default, only.fixed) == (None, None) else []
        if cls.text and len(keys) == 1:
            return self._pair(cls, keys[0], fields[0])
        children = [f for f in fields if f.role == "element" and f.required and not f.is_list]
        if len(fields) == 2 and sum(bool(self.classes.simple_type(cls, f)) for f in children) == 2:
            return self._pair(cls, *fields)
        return None

    def _pair(self, cls: Class, key: Field, value: Field) -> Pair:
        simple = self.classes.simple_type(cls, value)
        return Pair(key, value, repeats=bool(simple) and not (value.is_list or _has_lists(simple)))


def _is_kind(simple: SimpleType | None, kind: str) -> bool:
    return simple is not None and python_type(simple) == kind


def _has_lists(simple: SimpleType | None) -> bool:
    return _is_kind(simple, "list") or any(map(_has_lists, simple.members if simple else ()))
