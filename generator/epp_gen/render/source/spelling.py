"""How types, values and classes are written inside one generated module."""

from dataclasses import asdict
from typing import NamedTuple

from epp_gen.bind import Package
from epp_gen.bind.classes import Class
from epp_gen.bind.layout import Field
from epp_gen.bind.values import literal_values, python_type, value_of
from epp_gen.model import (
    ANY_TYPE,
    Attribute,
    ComplexType,
    Element,
    SimpleType,
    Wildcard,
    is_anonymous,
    local_name,
    namespace_of,
)
from epp_gen.render.source.imports import Scope
from epp_gen.render.source.text import as_tuple, call, literal

_HOMES = {"Decimal": "decimal", "datetime": "datetime", "date": "datetime", "time": "datetime"}


class Default(NamedTuple):
    expression: str
    is_implied: bool = False
    """Text, which can be told from the same text given on purpose."""
    is_computed: bool = False


def union(*alternatives: str) -> str:
    return " | ".join(dict.fromkeys(alternatives))


class Spelling:
    def __init__(self, package: Package, uri: str, scope: Scope, *, in_codec: bool = False) -> None:
        self.package = package
        self.uri = uri
        self.scope = scope
        self._root = ".." if in_codec else "."
        self._in_codec = in_codec

    def runtime(self, module: str, name: str) -> str:
        return self.scope.use(f"{self._root}_runtime.{module}", name)

    def in_module(self, uri: str, name: str) -> str:
        if uri == self.uri and not self._in_codec:
            return name
        return f"{self.scope.use(self._root, self.package.modules[uri])}.{name}"

    def cls(self, cls: Class) -> str:
        return self.in_module(cls.namespace, cls.name)

    def schema_name(self, name: str) -> str:
        if self._in_codec and self.uri and namespace_of(name) == self.uri:
            return f"OWN + {literal(local_name(name))}"
        return literal(name)

    def simple(self, simple: SimpleType) -> list[str]:
        """The alternatives of its annotation."""
        if alias := self.package.classes.aliases.get(simple.name):
            return [self.in_module(namespace_of(simple.name), alias)]
        if literal_values(simple):
            return [self.literal_type(simple)]
        kind = python_type(simple)
        if kind == "union":
            return [each for member in simple.members for each in self.simple(member)]
        if kind == "list":
            return [f"list[{union(*self.simple(simple.item)) if simple.item else 'str'}]"]
        return [self.scope.use(_HOMES[kind], kind) if kind in _HOMES else kind]

    def literal_type(self, simple: SimpleType) -> str:
        values = ", ".join(map(literal, literal_values(simple)))
        return f"{self.scope.use('typing', 'Literal')}[{values}]"

    def constructor(self, simple: SimpleType) -> str:
        """An expression for the runtime's description of a simple type."""
        facets = asdict(simple.facets).items()
        return call(
            self.runtime("values", "Simple"),
            literal(simple.built_in),
            name=None if is_anonymous(simple.name) else self.schema_name(simple.name),
            item=self.constructor(simple.item) if simple.item else None,
            members=as_tuple(map(self.constructor, simple.members)) if simple.members else None,
            **{name: literal(value) for name, value in facets if value not in (None, ())},
        )

    def default(self, attribute: Attribute) -> Default | None:
        text = attribute.default if attribute.fixed is None else attribute.fixed
        value = None if text is None else value_of(attribute.type, text)
        if value is None:
            return None
        if type(value) is str and not attribute.required:
            return Default(call(self.runtime("schema.bindings", "implied"), literal(value)), True)
        if type(value) in (str, int, bool):
            return Default(literal(value))
        read = "declared" if attribute.type.holds_names else "parse"
        return Default(f"{self.constructor(attribute.type)}.{read}({literal(text)})", False, True)

    def one_of(self, owner: Class, field: Field) -> list[str]:
        """The alternatives of the annotation of one value of a field."""
        if field.attribute:
            return self.simple(field.attribute.type)
        if field.role == "text":
            assert owner.text
            return self.simple(owner.text)
        if field.role == "any_attributes":
            return ["dict[str, str]"]
        if self.package.classes.is_marker(field):
            return ["bool"]
        if field.role == "element":
            return self._term(field.slots[0].term)
        mixed = isinstance(owner.type, ComplexType) and owner.type.mixed
        items = (each for slot in field.slots for each in self.item(owner, slot.term))
        return ["str"] * mixed + list(items)

    def annotation(self, owner: Class, field: Field) -> str:
        one = union(*self.one_of(owner, field))
        if field.is_list:
            return f"list[{one}]"
        has_default = field.attribute and self.default(field.attribute)
        is_certain = field.required or has_default or field.role == "any_attributes"
        return one if is_certain or self.package.classes.is_marker(field) else f"{one} | None"

    def item(self, owner: Class, term: Element | Wildcard) -> list[str]:
        """What stands for an element in an ordered list."""
        if isinstance(term, Element) and not term.is_global:
            member = self.package.classes.member(owner.type.name, term)
            return [self.cls(member), *self._tagged([term])]
        return self._named(term)

    def _named(self, term: Element | Wildcard) -> list[str]:
        elements = self.package.family.substitutes(term) if isinstance(term, Element) else []
        names = [self.cls(self.package.classes.of_element[each.name]) for each in elements]
        return [*names, *self._tagged(elements)] or [self.runtime("schema.bindings", "Element")]

    def _tagged(self, elements: list[Element]) -> list[str]:
        family = self.package.family
        needed = any(each.nillable or family.is_polymorphic(each.type) for each in elements)
        return [self.runtime("schema.bindings", "Tagged")] if needed else []

    def _term(self, term: Element | Wildcard) -> list[str]:
        if isinstance(term, Wildcard) or self.package.family.is_dispatched(term):
            return self._named(term)
        declared = self.package.model.types[term.type]
        if isinstance(declared, SimpleType):
            found = self.simple(declared)
        elif term.type == ANY_TYPE:
            found = [self.runtime("schema.bindings", "AnyContent")]
        else:
            found = self.classes_for(term.type)
        return [*found, self.runtime("schema.bindings", "Nil")] if term.nillable else found

    def classes_for(self, type_name: str) -> list[str]:
        """The type's class, and those of derived types that do not inherit from it."""
        classes = self.package.classes
        found = [classes.of_type[type_name]]
        for derived in self.package.family.stand_ins(type_name):
            cls = classes.of_type[derived.name]
            if not any(classes.is_subclass(cls, known) for known in found):
                found.append(cls)
        return [self.cls(cls) for cls in found]
