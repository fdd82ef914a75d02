"""How one codec module refers to readers, writers and constants, its own and other modules'."""

from typing import NamedTuple

from epp_gen.bind import Package
from epp_gen.bind.classes import Class
from epp_gen.bind.key_paths import KeyPaths
from epp_gen.bind.names import assign, snake
from epp_gen.model import XS_NAMESPACE, Attribute, Element, Key, SimpleType, Wildcard, namespace_of
from epp_gen.render.codec.names import CodecNames
from epp_gen.render.source.imports import Scope
from epp_gen.render.source.spelling import Spelling
from epp_gen.render.source.text import as_dict, as_tuple, call, literal

# The local variables of the codec templates, and the lower-case names that they import.
_TAKEN = """attributes between child chosen cls cx date datetime day element format_time found frame
is_line is_token moment name names new node obj out pick plain_date rank state tag text utc_time value xml xmlns
enumerate int isinstance len str type"""


class Constant(NamedTuple):
    name: str
    value: str
    annotation: str = ""


class CodecScope(Spelling):
    def __init__(self, package: Package, names: CodecNames, uri: str) -> None:
        # A module with such a name could hide a function, here or from the runtime.
        verbs = (m for m in package.modules.values() if m.startswith(("check_", "read_", "write_")))
        super().__init__(package, uri, Scope([*_TAKEN.split(), *verbs]), in_codec=True)
        self.names = names
        self.constants: list[Constant] = []
        """Those not yet placed in the module."""
        self._by_value: dict[str, str] = {}
        self._taken = {names.of[simple.name].upper() for simple in names.simple_types[uri]}

    def _in_codec_of(self, uri: str, name: str) -> str:
        if uri == self.uri:
            return name
        module = self.names.modules[uri]
        alias = module if module == "built_in" else f"{module.rstrip('_')}_codec"
        return f"{self.scope.use('.', module, alias)}.{name}"

    def function(self, verb: str, type_name: str) -> str:
        return self._in_codec_of(namespace_of(type_name), f"{verb}_{self.names.of[type_name]}")

    def simple_constant(self, type_name: str) -> str:
        return self._in_codec_of(namespace_of(type_name), self.names.of[type_name].upper())

    def simple_on_import(self, simple: SimpleType) -> str:
        """For use while the module loads, when another schema's module may be half loaded."""
        is_ready = namespace_of(simple.name) in (self.uri, XS_NAMESPACE)
        return self.simple_constant(simple.name) if is_ready else self.constructor(simple)

    def constant(self, preferred: str, value: str, annotation: str = "") -> str:
        """The module's constant with this value, which is defined if there is none."""
        if value not in self._by_value:
            self._by_value[value] = self.define(preferred, value, annotation)
        return self._by_value[value]

    def define(self, preferred: str, value: str, annotation: str = "") -> str:
        name = assign({preferred: preferred.upper()}, self._taken)[preferred]
        self.constants.append(Constant(name, value, annotation))
        return name

    def take_constants(self) -> list[Constant]:
        taken, self.constants = self.constants, []
        return taken

    def wildcard(self, wildcard: Wildcard) -> str:
        def namespaces(uris: tuple[str, ...]) -> str:
            return as_tuple("NAMESPACE" if uri == self.uri else literal(uri) for uri in uris)

        value = call(
            "Wildcard",
            literal(wildcard.process),
            only=None if wildcard.only is None else namespaces(wildcard.only),
            excluding=namespaces(wildcard.excluding) if wildcard.excluding else None,
        )
        reach = "other" if wildcard.excluding else "any" if wildcard.only is None else "listed"
        return self.constant(f"{wildcard.process}_{reach}_wildcard", value)

    def member(self, cls: Class) -> str:
        """The declaration of a local element that has a class."""
        assert cls.element
        name = f"{snake(cls.name).rstrip('_')}_member".upper()
        return self.constant(name, self.declaration(cls.element, cls))

    def declaration(self, element: Element, cls: Class | None) -> str:
        verbs = self.package.verbs(element) if cls and element.is_global else None
        block = tuple(word for word in element.block if word != "substitution")
        xmlns = self.package.prefixes.declarations(element, self._in_scope(cls)) if cls else ""
        own = self.package.prefixes.own_declaration(self.uri)
        return call(
            "Declaration" if cls and element.is_global else "LocalElement",
            self.schema_name(element.name),
            self.schema_name(element.type),
            *([self.cls(cls)] if cls else []),
            xmlns=(
                self.constant("xmlns", literal(xmlns))
                if xmlns == own
                else literal(xmlns) if xmlns else None
            ),
            local="True" if cls and not element.is_global else None,
            verbs=None if verbs is None else literal(verbs),
            nillable="True" if element.nillable else None,
            default=None if element.default is None else literal(element.default),
            fixed=None if element.fixed is None else literal(element.fixed),
            block=literal(block) if block else None,
            keys=(
                as_tuple(self._key(element, key) for key in element.keys) if element.keys else None
            ),
        )

    def _in_scope(self, cls: Class) -> str | None:
        """A local element can rely on its namespace's prefix, unless another schema inherits it."""
        if cls.element is None or cls.element.is_global:
            return None
        homes = self.package.classes.homes_of_member[cls]
        return self.uri if homes == {self.uri} else None

    def _key(self, element: Element, key: Key) -> str:
        def table(entries: dict[str, str]) -> str:
            return as_dict({self.schema_name(name): value for name, value in entries.items()})

        def attribute(each: Attribute | None) -> str:
            if each is None:
                return "(None, None)"
            default = each.default if each.fixed is None else each.fixed
            return as_tuple([self.constructor(each.type), literal(default)])

        paths = KeyPaths(self.package.model, self.package.family, element, key)
        children = {
            owner: table({tag: self.schema_name(name) for tag, name in listed.items()})
            for owner, listed in paths.children.items()
        }
        attributes = {
            owner: table({name: attribute(each) for name, each in listed.items()})
            for owner, listed in paths.attributes.items()
        }
        return call(
            "Key",
            literal(key.kind),
            self.schema_name(key.name),
            literal(key.selector),
            literal(key.fields),
            literal(dict(key.prefixes)),
            refers_to=key.refers_to and self.schema_name(key.refers_to),
            children=table(children) if children else None,
            attributes=table(attributes) if attributes else None,
        )
