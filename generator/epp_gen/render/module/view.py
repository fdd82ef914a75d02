"""A namespace's public module, ready for its template."""

from dataclasses import dataclass

from epp_gen.bind import Package
from epp_gen.bind.lookup import NotFound, class_in, follow
from epp_gen.model import SimpleType, namespace_of
from epp_gen.render.module.builders import COMMAND_ARGUMENTS, builder_names, builder_view
from epp_gen.render.module.classes import class_view, in_definition_order, names_in
from epp_gen.render.module.constructors import constructor_views
from epp_gen.render.module.describe import describe_module
from epp_gen.render.module.envelope import EnvelopeView
from epp_gen.render.module.plain_values import PlainValues
from epp_gen.render.source.imports import Scope
from epp_gen.render.source.spelling import Spelling, union

# Local variables of the generated functions.
_LOCALS = ("element", "item", "key", "self", "value", *COMMAND_ARGUMENTS)


@dataclass(frozen=True)
class Alias:
    name: str
    marker: str
    type: str
    doc: str


class ModuleView:
    def __init__(self, package: Package, uri: str) -> None:
        self.name = package.modules[uri]
        self.namespace = uri
        self.kind = package.kinds[uri]
        self.doc = describe_module(package, uri)
        own = package.classes.in_module[uri]
        builders = builder_names(package, uri)
        aliases = {t: a for t, a in package.classes.aliases.items() if namespace_of(t) == uri}
        taken = [*_LOCALS, *builders.values(), *aliases.values(), *(cls.name for cls in own)]
        self._scope = Scope([*taken, *(name for cls in own for name in names_in(cls))])
        spelling = Spelling(package, uri, self._scope)
        self.use = self._scope.use
        shape = package.shapes.get(uri)
        self.envelope = shape and EnvelopeView(spelling, shape)
        self.aliases = [_alias(spelling, name, alias) for name, alias in aliases.items()]
        plain = PlainValues(spelling)
        self.classes = []
        self.methods: dict[str, str] = {}
        """The template with more methods, for each class that has one."""
        for cls in in_definition_order(spelling):
            template, base = (self.envelope and self.envelope.role_of(cls)) or ("", None)
            self.classes.append(class_view(spelling, plain, cls, base))
            if template:
                self.methods[cls.name] = template
        self.builders = [builder_view(spelling, plain, cls, name) for cls, name in builders.items()]
        self.constructors = constructor_views(spelling, plain)
        self.converters = ()
        """Always empty. Users' copies of an earlier `module.py.jinja` loop over it."""
        self._package, self._spelling = package, spelling
        bases = filter(None, map(package.classes.base, own))
        self._inherits_from = {package.modules[base.namespace] for base in bases}
        self.deferred: dict[str, str] = {}
        """The modules that are imported on first use, by their names here."""

    def has(self, *paths: str) -> bool:
        """Whether the schema has each path, such as `infData.status.s`."""
        try:
            for path in paths:
                follow(self._package.classes, self.namespace, path)
        except NotFound:
            return False
        return True

    def type(self, path: str) -> str:
        """The annotation of one value at the end of a path."""
        classes = self._package.classes
        owner, fields = follow(classes, self.namespace, path)
        if not fields:
            return self._spelling.cls(owner)
        owner = (fields[1:] and class_in(classes, fields[-2])) or owner
        return union(*self._spelling.one_of(owner, fields[-1]))

    @property
    def command(self) -> str:
        """The module and class of a command, such as `epp.Command`; empty if there is none."""
        package = self._package
        shape = package.shapes.get(package.envelope)
        return f"{package.modules[package.envelope]}.{shape.command.name}" if shape else ""

    def helped(self, namespace: str) -> bool:
        """Whether that namespace's module has its bundled helpers."""
        return namespace in self._package.helpers

    def reserved(self, name: str) -> set[str]:
        """The names that no added member of this class can have."""
        classes = self._package.classes
        cls = next(each for each in classes.in_module[self.namespace] if each.name == name)
        everyone = (each for module in classes.in_module.values() for each in module)
        heirs = (each for each in everyone if classes.is_subclass(each, cls))
        return {"__init__", "problems", *(f.name for each in heirs for f in each.layout.fields)}

    @property
    def imports(self) -> list[str]:
        return self._scope.statements()

    @property
    def siblings(self) -> set[str]:
        """The other namespaces' modules that this one refers to."""
        return {line.split()[3] for line in self.imports if line.startswith("from . import")}

    def defer(self, sibling: str) -> None:
        """Breaks an import cycle, unless a class here needs the other module to be defined."""
        if sibling not in self._inherits_from and (alias := self._scope.withdraw(".", sibling)):
            self.deferred[alias] = sibling


def _alias(spelling: Spelling, type_name: str, name: str) -> Alias:
    simple = spelling.package.model.types[type_name]
    assert isinstance(simple, SimpleType)
    marker = spelling.scope.use("typing", "TypeAlias")
    return Alias(name, marker, spelling.literal_type(simple), simple.doc)


def break_cycles(modules: list[ModuleView]) -> None:
    siblings = {module.name: module.siblings for module in modules}
    for module in modules:
        for first in sorted(siblings[module.name]):
            reached, pending = {first}, [first]
            while pending and module.name not in reached:
                more = siblings[pending.pop()] - reached
                reached |= more
                pending += more
            if module.name in reached:
                module.defer(first)
