"""What the package's own two modules are given: `__init__` and the index of namespaces."""

from dataclasses import dataclass

from epp_gen.bind import Package
from epp_gen.conventions import CORE, VERBS
from epp_gen.model import ComplexType, Element, local_name, namespace_of
from epp_gen.render.module.view import ModuleView

_FUNCTIONS = ("command", "error_response", "parse_command", "parse_response", "response")
_SESSION = {
    "hello": ("Hello", "hello"),
    "logout": ("Logout", "logout"),
    "login": ("login",),
    "poll": ("poll",),
    "greeting": ("greeting",),
}
_RUNTIME = {
    "base.binding": ("Binding",),
    "schema.bindings": (
        *("AnyContent", "AnyExtension", "Element", "Nil", "RawElement", "Tagged"),
        *(f"{verb.capitalize()}Extension" for verb in VERBS),
        "tag_of",
    ),
    "base.errors": ("EppError", "InvalidFrame", "MissingElement", "Problem"),
    "protocol.frames": ("Frame",),
    "base.limits": ("Limits",),
    "protocol.parsing": ("parse",),
    "protocol.results": ("CommandFailed", "FailedWithoutElement"),
    "protocol.serializing": ("serialize",),
    "protocol.validation": ("validate",),
}
_ON_FIRST_USE = {"from_dict": "dicts", "to_dict": "dicts", "redact": "document.redaction"}
_CLIENT_ERRORS = ("ClientError", "ConnectionFailed", "NotConnected", "OutcomeUnknown")
_CLIENTS = {
    "AsyncClient": "client.asynchronous",
    "Client": "client.blocking",
    **dict.fromkeys(_CLIENT_ERRORS, "client.errors"),
}
# An envelope's class with one of these names keeps it, and ours is then only in `client`.
_CLIENTS_IF_FREE = {
    "AsyncPool": "client.asynchronous",
    "Pool": "client.blocking",
    "Exchange": "client.audit",
    **dict.fromkeys(("AsyncTransport", "Transport"), "client.transport"),
}


@dataclass(frozen=True)
class Entry:
    uri: str
    module: str
    prefix: str
    kind: str
    inferred: bool


class IndexView:
    def __init__(self, package: Package, modules: list[ModuleView]) -> None:
        shape = package.shapes.get(package.envelope)
        self.has_session = has_session = shape is not None and not shape.lacking
        self.namespaces = [
            Entry(uri, package.modules[uri], package.prefixes.of[uri], kind, not settings.kind)
            for uri, kind in package.kinds.items()
            for settings in [package.settings[uri]]
        ]
        # A rule that is disabled, or that an edited schema has lost, can still be named.
        self.rule_ids = sorted({r.id for each in package.settings.values() for r in each.rules})
        self.secrets = sorted(package.secrets.tags)
        core_first = sorted(package.kinds, key=lambda uri: CORE.index(uri) if uri in CORE else 9)
        self.objects = [uri for uri in core_first if package.kinds[uri] == "object"]
        parts = _imported_only(package)
        self.extensions = [
            u for u in core_first if package.kinds[u] == "extension" and u not in parts
        ]
        self.testing = "testing"
        while self.testing in package.modules.values():  # A schema's module keeps its name.
            self.testing += "_"
        self.modules = sorted([*package.modules.values(), "framing", *["client"] * has_session])
        envelope = next(module for module in modules if module.namespace == package.envelope)
        self.envelope = envelope.name
        functions: list[str] = []
        if shape:
            session = (names for key, names in _SESSION.items() if key not in shape.lacking)
            functions = [*_FUNCTIONS, *(name for names in session for name in names)]
            if shape.has_protocol_extension:
                # A schema's module of that name keeps it.
                functions += sorted({"ProtocolExtension", "protocol_extension"} - {*self.modules})
        own = {*_CLIENTS, *(name for names in _RUNTIME.values() for name in names)}
        defined = {each.name for each in envelope.classes} | {a.name for a in envelope.aliases}
        self.imported = {f"_runtime.{module}": names for module, names in _RUNTIME.items()}
        self.imported[envelope.name] = (*sorted(defined - own), *functions)
        self.imported["_index"] = ("EXTENSION_URIS", "OBJECT_URIS", "RuleId")
        free = {name: home for name, home in _CLIENTS_IF_FREE.items() if name not in defined}
        lazy = _ON_FIRST_USE | (_CLIENTS | free if has_session else {})
        self.lazy = {name: f"_runtime.{module}" for name, module in sorted(lazy.items())}
        names = [*self.modules, *self.lazy, *(n for each in self.imported.values() for n in each)]
        self.exported = sorted(set(names), key=_export_order)


def _export_order(name: str) -> tuple[int, str]:
    return 0 if name.isupper() and len(name) > 1 else 1 if name[0].isupper() else 2, name


def _imported_only(package: Package) -> set[str]:
    """The namespaces whose elements are only used by other schemas. A login does not list them."""
    referred = set()
    for each in package.model.types.values():
        for leaf in each.leaves() if isinstance(each, ComplexType) else ():
            if isinstance(leaf, Element) and leaf.is_global:
                referred |= {namespace_of(leaf.name)} - {namespace_of(each.name)}
    elements = package.model.elements
    return referred - {namespace_of(name) for name in elements if local_name(name) in VERBS}
