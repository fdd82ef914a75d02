"""The plain values that a builder's argument takes in place of a binding. Shapes decide them."""

from dataclasses import dataclass
from typing import NamedTuple

from epp_gen.bind.classes import Class
from epp_gen.bind.layout import Field
from epp_gen.bind.names import assign, snake
from epp_gen.model import ComplexType, Element, SimpleType
from epp_gen.render.source.spelling import Spelling, union
from epp_gen.render.source.text import call


@dataclass(frozen=True)
class Converter:
    """A private function that makes a binding from its plain value."""

    name: str
    takes: list[str]
    returns: str
    made: str
    needs_items: bool
    """Whether it wraps a list that may not be empty, so that an empty one can only mean absent."""


class Input(NamedTuple):
    """What a field takes, and the expression that turns that into the field's value."""

    takes: list[str]
    expression: str
    needs_items: bool = False


class PlainValues:
    def __init__(self, spelling: Spelling) -> None:
        self._spelling = spelling
        self._package = spelling.package
        self._converters: dict[tuple[Class, bool], Converter | None] = {}
        self._names: set[str] = set()

    @property
    def converters(self) -> list[Converter]:
        return sorted(filter(None, self._converters.values()), key=lambda each: each.name)

    def input(self, owner: Class, field: Field, variable: str) -> Input:
        inner = self._class_in(field)
        converter = inner and self._converter(inner, _is_nillable(field))
        one = converter.takes if converter else self._spelling.one_of(owner, field)
        if not field.is_list:
            if converter:
                return Input(one, call(converter.name, variable), converter.needs_items)
            return Input(one, variable)
        takes = [f"{self._abc('Iterable')}[{union(*one)}]"]
        arguments = [variable, converter.name] if converter else [variable]
        pair = None
        if inner and (pairing := self._pairing(inner)):
            mapping, pair = pairing
            takes.append(mapping)
        return Input(
            takes, call(self._spelling.runtime("schema.plain", "as_list"), *arguments, pair=pair)
        )

    def _abc(self, name: str) -> str:
        return self._spelling.scope.use("collections.abc", name)

    def _class_in(self, field: Field) -> Class | None:
        term = field.slots[0].term if field.role == "element" else None
        if not isinstance(term, Element) or self._spelling.is_marker(field):
            return None
        family, classes = self._package.family, self._package.classes
        if family.is_dispatched(term):
            is_alone = family.substitutes(term) == [term] and not family.is_polymorphic(term.type)
            return classes.of_element[term.name] if is_alone and not term.nillable else None
        cls = classes.of_type.get(term.type)
        return None if cls and isinstance(cls.type, ComplexType) and cls.type.abstract else cls

    def _converter(self, cls: Class, nillable: bool) -> Converter | None:
        key = cls, nillable
        if key not in self._converters:
            self._converters[key] = None  # A type that wraps itself has no plain value.
            if field := self._obvious_field(cls):
                self._converters[key] = self._wrap(cls, field, nillable)
        return self._converters[key]

    def _obvious_field(self, cls: Class) -> Field | None:
        """The only field with content, or the first branch of a choice that is all the content."""
        fields = cls.layout.fields
        if any(field.attribute and field.required for field in fields):
            return None
        content = [field for field in fields if field.role in ("text", "element", "ordered")]
        one_choice = [choice.fields for choice in cls.layout.choices] == [
            tuple(field.name for field in content)
        ]
        if not (len(content) == 1 or one_choice) or self._spelling.is_marker(content[0]):
            return None
        # A bare True does not say which branch it means, and that one may be "remove all".
        is_switch = one_choice and self._spelling.one_of(cls, content[0]) == ["bool"]
        return None if is_switch else content[0]

    def _wrap(self, cls: Class, field: Field, nillable: bool) -> Converter:
        inner = self.input(cls, field, "value")
        own = [self._spelling.cls(cls)]
        classes = self._spelling.classes_for(cls.type.name) if cls.holds_type else own
        if nillable:
            classes.append(self._spelling.runtime("schema.bindings", "Nil"))
        argument = inner.expression if field.role == "text" else f"{field.name}={inner.expression}"
        is_due = field.required or any(choice.required for choice in cls.layout.choices)
        owner = "" if cls.namespace == self._spelling.uri else self._package.modules[cls.namespace]
        preferred = "_as_" + snake(f"{owner} {cls.name}") + "_or_nil" * nillable
        return Converter(
            name=assign({cls: preferred}, self._names)[cls],
            takes=[*classes, *inner.takes],
            returns=union(*classes),
            made=call(classes[0], argument),
            needs_items=is_due and (field.is_list or inner.needs_items),
        )

    def _pairing(self, cls: Class) -> tuple[str, str] | None:
        """For a class that is a key and a value: the dict that stands for a list of them."""
        fields = cls.layout.fields
        attributes = [field for field in fields if field.attribute]
        keys = [field for field in attributes if field.required]
        if len(attributes) == 1 and attributes[0].attribute:
            keys = [] if self._spelling.default(attributes[0].attribute) else attributes
        if cls.text and len(keys) == 1:
            key, value = keys[0], fields[0]
            arguments = ["value", f"{key.name}=key"]
        elif len(fields) == 2 and all(map(self._is_one_simple_element, fields)):
            key, value = fields
            arguments = [f"{key.name}=key", f"{value.name}=value"]
        else:
            return None
        types = ", ".join(union(*self._spelling.one_of(cls, each)) for each in (key, value))
        made = call(self._spelling.cls(cls), *arguments)
        return f"{self._abc('Mapping')}[{types}]", f"lambda key, value: {made}"

    def _is_one_simple_element(self, field: Field) -> bool:
        term = field.slots[0].term if field.role == "element" else None
        if not isinstance(term, Element) or not field.required or field.is_list:
            return False
        return isinstance(self._package.model.types[term.type], SimpleType)


def _is_nillable(field: Field) -> bool:
    term = field.slots[0].term
    return isinstance(term, Element) and term.nillable
