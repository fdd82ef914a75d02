"""A namespace's private module of readers and writers, ready for its template."""

from dataclasses import dataclass, replace

from epp_gen.bind import Package
from epp_gen.bind.classes import Class
from epp_gen.model import (
    ANY_SIMPLE_TYPE,
    ANY_TYPE,
    XS_NAMESPACE,
    Attribute,
    ComplexType,
    Element,
    SimpleType,
    is_anonymous,
    qualified,
)
from epp_gen.render.codec import inline_checks
from epp_gen.render.codec.inline_checks import InlineCheck
from epp_gen.render.codec.names import CodecNames
from epp_gen.render.codec.scope import CodecScope
from epp_gen.render.codec.types import TypeView
from epp_gen.render.source.spelling import union
from epp_gen.render.source.text import as_dict, as_tuple, call, literal

_MESSAGES = ("command", "response")


@dataclass(frozen=True)
class SimpleView:
    name: str
    constant: str
    annotation: str
    constructor: str
    is_leaf: bool
    """Whether some element has this type, so that it needs a reader and a writer."""
    read: InlineCheck | None
    write: InlineCheck | None


class CodecView:
    def __init__(self, package: Package, names: CodecNames, uri: str) -> None:
        self._scope = scope = CodecScope(package, names, uri)
        self.name = names.modules[uri]
        self.namespace = uri
        self.is_built_in = uri == XS_NAMESPACE
        simple_types = names.simple_types[uri]
        own = package.classes.in_module[uri]
        held = [cls for cls in own if cls.holds_type]
        self.simple_types = [self._simple(simple) for simple in simple_types]
        self.types = [TypeView(scope, cls) for cls in held]
        self.type_table = [*map(self._simple_entry, simple_types), *map(self._entry, held)]
        self.element_table = [
            scope.declaration(cls.element, cls) if cls.element.is_global else scope.member(cls)
            for cls in own
            if cls.element
        ]
        attributes = () if self.is_built_in else package.model.namespaces[uri].attributes
        table = {scope.schema_name(a.name): scope.constructor(_allowed(a)) for a in attributes}
        self.attribute_table = as_dict(table) if table else None
        elements = () if self.is_built_in else package.model.namespaces[uri].elements
        abstract = [scope.schema_name(each.name) for each in elements if each.abstract]
        self.abstract_tags = as_tuple(abstract) if abstract else None
        has_messages = uri == package.envelope and uri in package.shapes
        self.message_table = self._messages() if has_messages else None
        self.constants = scope.take_constants()
        self.imports = scope.scope.statements()

    def _messages(self) -> str | None:
        """Commands and responses can be written without an `Epp`, if it is a mere choice."""
        scope = self._scope
        package, prefixes = scope.package, scope.package.prefixes
        root = package.classes.of_element[qualified(self.namespace, "epp")]
        fields, choices = root.layout.fields, root.layout.choices
        assert root.element
        is_choice = root.layout.is_flat and [len(each.fields) for each in choices] == [len(fields)]
        rules = package.rules.get(root.type.name, ())
        sees_all = any(not rule.each or rule.each[0].xml_name in _MESSAGES for rule in rules)
        if not is_choice or scope.package.classes.is_special(root.element) or sees_all:
            return None
        name, table = prefixes.tag(root.element), {}
        for slot in root.layout.slots:
            term = slot.term
            if slot.label not in _MESSAGES or not isinstance(term, Element):
                continue
            if scope.package.classes.is_special(term) or prefixes.declarations(
                term, self.namespace
            ):
                continue
            start = literal(f"<{name}{prefixes.declarations(root.element)}>")
            write, tag = scope.function("write", term.type), literal(prefixes.tag(term))
            entry = as_tuple([start, write, tag, literal(f"</{name}>")])
            table[scope.cls(package.classes.of_type[term.type])] = entry
        return as_dict(table) if table else None

    def _simple(self, simple: SimpleType) -> SimpleView:
        scope = self._scope
        constant = scope.simple_constant(simple.name)
        return SimpleView(
            name=scope.names.of[simple.name],
            constant=constant,
            annotation=union(*scope.simple(simple)),
            constructor=scope.constructor(simple),
            is_leaf=simple.name in scope.names.leaves,
            read=inline_checks.reading(simple, constant),
            write=inline_checks.writing(simple, constant, "value"),
        )

    def _simple_entry(self, simple: SimpleType) -> str:
        scope = self._scope
        bases = (each.name for each in scope.package.model.ancestry(simple.base))
        base = next((name for name in bases if not is_anonymous(name)), ANY_SIMPLE_TYPE)
        return call(
            "SchemaType",
            scope.schema_name(simple.name),
            text=scope.simple_constant(simple.name),
            restricts=None if base == ANY_SIMPLE_TYPE else scope.schema_name(base),
        )

    def _entry(self, cls: Class) -> str:
        scope, declared = self._scope, cls.type
        assert isinstance(declared, ComplexType)
        relation = "extends" if declared.derivation == "extension" else "restricts"
        is_root = (declared.base, relation) == (ANY_TYPE, "restricts")
        return call(
            "SchemaType",
            scope.schema_name(declared.name),
            scope.cls(cls),
            scope.function("read", declared.name),
            scope.function("write", declared.name),
            text=scope.simple_on_import(declared.text) if declared.text else None,
            **{relation: None if is_root else scope.schema_name(declared.base)},
            abstract="True" if declared.abstract else None,
            block=literal(declared.block) if declared.block else None,
        )


def _allowed(attribute: Attribute) -> SimpleType:
    """The attribute's type, narrowed to its fixed value if it has one."""
    if attribute.fixed is None:
        return attribute.type
    facets = replace(attribute.type.facets, enumeration=(attribute.fixed,))
    return replace(attribute.type, facets=facets)
