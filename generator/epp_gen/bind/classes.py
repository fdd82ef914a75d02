"""Decides which classes there are, what they are called and what they inherit."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace

from epp_gen.bind.family import Family
from epp_gen.bind.layout import Field, Layout, lay_out
from epp_gen.bind.names import assign, pascal, snake, without_type
from epp_gen.bind.values import literal_values, value_of
from epp_gen.conventions import CORE
from epp_gen.model import (
    ANY_TYPE,
    ComplexType,
    Element,
    Model,
    Namespace,
    SimpleType,
    is_anonymous,
    local_name,
    namespace_of,
)

_VALUE = Layout((Field("value", "value", "text", required=True),))


@dataclass(frozen=True, eq=False)
class Class:
    """A complex type's class, an element's class, or one class that is both."""

    name: str
    namespace: str
    type: ComplexType | SimpleType
    layout: Layout
    holds_type: bool
    element: Element | None = None

    @property
    def text(self) -> SimpleType | None:
        return self.type if isinstance(self.type, SimpleType) else self.type.text

    @property
    def has_optional_text(self) -> bool:
        """Whether its text may be empty, and it has attributes that then carry the meaning."""
        return bool(self.text and len(self.layout.fields) > 1 and value_of(self.text, "") == "")

    @property
    def needed_fields(self) -> list[Field]:
        """The required fields, without text that may be omitted."""
        required = (field for field in self.layout.fields if field.required)
        return [
            field for field in required if not (field.role == "text" and self.has_optional_text)
        ]


class Classes:
    def __init__(self, model: Model, family: Family) -> None:
        self._model = model
        self._family = family
        self.layouts = {
            name: lay_out(each)
            for name, each in model.types.items()
            if isinstance(each, ComplexType)
        }
        self.in_module: dict[str, list[Class]] = defaultdict(list)
        self.of_type: dict[str, Class] = {}
        self.of_element: dict[str, Class] = {}
        self.aliases: dict[str, str] = {}
        """The `Literal` alias of each named enumeration."""
        self._members: dict[tuple[str, Element], Class] = {}
        self._bases: dict[Class, Class] = {}
        self._inherits_from: dict[str, set[str]] = defaultdict(set)
        for namespace in model.namespaces.values():
            self._name(namespace)
        self.homes_of_member: dict[Class, set[str]] = defaultdict(set)
        """The namespaces of the types whose ordered lists hold each local element's class."""
        for name in self.layouts:
            for element in self._listed_in(name):
                self.homes_of_member[self.member(name, element)].add(namespace_of(name))
        # The core goes first, so that an added schema cannot change what it inherits.
        for uri in sorted(model.namespaces, key=lambda uri: uri not in CORE):
            for cls in self.in_module[uri]:
                self._choose_base(cls)

    def base(self, cls: Class) -> Class | None:
        return self._bases.get(cls)

    def is_subclass(self, cls: Class | None, ancestor: Class) -> bool:
        while cls and cls is not ancestor:
            cls = self.base(cls)
        return cls is not None

    def is_marker(self, field: Field) -> bool:
        """Whether it is an optional empty element, which is held as a bool."""
        term = field.slots[0].term if field.role == "element" else None
        if not isinstance(term, Element) or field.required or field.is_list or term.is_global:
            return False
        declared = self._model.types[term.type]
        if not isinstance(declared, ComplexType) or self.is_special(term):
            return False
        layout = self.layouts[declared.name]
        return declared.name == ANY_TYPE or not (layout.fields or layout.grammar)

    def is_special(self, element: Element) -> bool:
        """Whether the element's declaration matters, beyond its type."""
        is_simple = isinstance(self._model.types[element.type], SimpleType)
        return bool(
            element.nillable
            or element.keys
            or (element.default, element.fixed) != (None, None)
            or self._family.is_polymorphic(element.type)
            or (is_simple and {"extension", "restriction"} & {*element.block})
        )

    def simple_type(self, owner: Class, field: Field) -> SimpleType | None:
        """The type of a field's values, if it is a simple one."""
        if field.attribute:
            return field.attribute.type
        if field.role == "text":
            return owner.text
        term = field.slots[0].term if field.role == "element" else None
        declared = self._model.types[term.type] if isinstance(term, Element) else None
        return declared if isinstance(declared, SimpleType) else None

    def member(self, owner: str, element: Element) -> Class:
        """The class of an element in one of a type's ordered lists."""
        return self._members[namespace_of(self._first_owner(owner, element)), element]

    def _first_owner(self, owner: str, element: Element) -> str:
        ancestors = (each.name for each in self._model.ancestry(owner))
        return [name for name in ancestors if element in self._listed_in(name)][-1]

    def _listed_in(self, type_name: str) -> list[Element]:
        fields = self.layouts[type_name].fields if type_name in self.layouts else ()
        terms = (slot.term for field in fields if field.role == "ordered" for slot in field.slots)
        return [term for term in terms if isinstance(term, Element) and not term.is_global]

    def _name(self, namespace: Namespace) -> None:
        uri, types = namespace.uri, [self._model.types[name] for name in namespace.types]
        taken: set[str] = set()
        concrete = [element for element in namespace.elements if not element.abstract]
        element_names = assign({e: pascal(local_name(e.name)) for e in concrete}, taken, "")
        merged = self._merged(namespace, concrete)
        for element, name in element_names.items():
            self.of_element[element.name] = cls = self._add(
                name, uri, element.type, element, merged
            )
            if cls.holds_type:
                self.of_type[element.type] = cls
        named = [t for t in types if t.name not in merged and not is_anonymous(t.name)]
        anonymous = [t for t in types if t.name not in merged and is_anonymous(t.name)]
        for batch in (
            [each for each in named if isinstance(each, ComplexType)],
            [each for each in named if isinstance(each, SimpleType) and literal_values(each)],
            [each for each in anonymous if isinstance(each, ComplexType)],
        ):
            preferred_names = {each.name: _preferred_name(each.name, taken) for each in batch}
            for type_name, name in assign(preferred_names, taken, "").items():
                if type_name in self.layouts:
                    self.of_type[type_name] = self._add(name, uri, type_name, None, {type_name})
                else:
                    self.aliases[type_name] = name
        members: dict[Element, str] = {}
        for each in types:
            for element in self._listed_in(each.name):
                if self._first_owner(each.name, element) == each.name:
                    owner = self.of_type[each.name].name
                    own = pascal(local_name(element.name)).rstrip("_")
                    members.setdefault(element, owner.rstrip("_") + own)
        for element, name in assign(members, taken, "").items():
            self._members[uri, element] = self._add(name, uri, element.type, element, set())

    def _merged(self, namespace: Namespace, concrete: list[Element]) -> set[str]:
        """The types that share a class with their one global element.

        Only the namespace's own schema counts, so that adding another renames nothing.
        """
        uses = Counter(element.type for element in concrete)
        merged = set()
        for element in concrete:
            name = element.type
            if name not in self.layouts or name == ANY_TYPE or namespace_of(name) != namespace.uri:
                continue
            derived = (namespace_of(each.name) for each in self._family.descendants(name))
            own_name = pascal(without_type(local_name(name).lstrip("#")))
            has_same_name = own_name == pascal(local_name(element.name)) or is_anonymous(name)
            if has_same_name and uses[name] == 1 and namespace.uri not in derived:
                merged.add(name)
        return merged

    def _add(
        self, name: str, uri: str, type_name: str, element: Element | None, held: set[str]
    ) -> Class:
        layout = self.layouts.get(type_name, _VALUE)
        cls = Class(name, uri, self._model.types[type_name], layout, type_name in held, element)
        self.in_module[uri].append(cls)
        return cls

    def _choose_base(self, cls: Class) -> None:
        """A class inherits where that leaves its fields as they are, and its module importable."""
        base = self.of_type.get(cls.type.base if cls.holds_type else cls.type.name)
        if base is None or not _keeps_fields(cls, base):
            return
        if base.element and local_name(base.element.name) == "epp":
            return  # Reading unwraps an envelope, which would lose this element.
        if base.namespace != cls.namespace:
            if self._reaches(base.namespace, cls.namespace):
                return
            self._inherits_from[cls.namespace].add(base.namespace)
        self._bases[cls] = base

    def _reaches(self, start: str, goal: str) -> bool:
        return start == goal or any(self._reaches(uri, goal) for uri in self._inherits_from[start])


def _preferred_name(type_name: str, taken: set[str]) -> str:
    local = local_name(type_name)
    if is_anonymous(type_name):
        short = pascal(" ".join(map(without_type, local.lstrip("#").split("/"))))
        return f"{short}Type" if short in taken else short
    short = pascal(without_type(local))
    return f"{short.rstrip('_')}Type" if short in taken else short


def _keeps_fields(cls: Class, base: Class) -> bool:
    def shapes(each: Class) -> Mapping[str, Field]:
        return {field.name: replace(field, least=0, most=None) for field in each.layout.fields}

    own = shapes(cls)
    same = all(own.get(name) == field for name, field in shapes(base).items())
    # The base has a property for each element in its ordered lists.
    listed = (
        slot for field in base.layout.fields if field.role == "ordered" for slot in field.slots
    )
    hides = any(snake(slot.label) in own.keys() - shapes(base) for slot in listed)
    return same and not hides and cls.text == base.text
