"""The prefix that each namespace is written with, and where it is declared.

While a type's children are written, the prefix of the type's own namespace is in scope. So a start
tag declares the element's namespace and its type's namespace, each only if it differs from that one.
"""

import re
from collections.abc import Iterator, Mapping

from epp_gen.bind.family import Family
from epp_gen.bind.modules import stem
from epp_gen.bind.names import assign
from epp_gen.conventions import CORE
from epp_gen.load.names import XML
from epp_gen.model import ComplexType, Element, Model, local_name, namespace_of

# The runtime generates these for attributes and values.
_RESERVED = re.compile(r"xsi|ns\d+|xml.*", re.IGNORECASE)
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})


class Prefixes:
    def __init__(
        self, model: Model, family: Family, modules: Mapping[str, str], envelopes: list[str]
    ) -> None:
        self._model = model
        self.of = {"": "", XML: "xml"}
        for uri, namespace in model.namespaces.items():
            own = namespace.prefix or stem(uri)
            usable = re.fullmatch(r"[^\W\d][\w.-]*", own) and not _RESERVED.fullmatch(own)
            self.of.setdefault(
                uri, "" if uri in envelopes else own if usable else "_" + modules[uri]
            )
        for pair in self._on_one_tag(family):
            if pair[0] != pair[1] and self.of[pair[0]] == self.of[pair[1]]:
                uri = max(pair, key=lambda uri: (uri != "", uri not in CORE, uri))
                self.of |= assign({uri: modules[uri]}, set(self.of.values()))

    def _on_one_tag(self, family: Family) -> Iterator[tuple[str, str]]:
        types = [each for each in self._model.types.values() if isinstance(each, ComplexType)]
        leaves = (leaf for each in types for leaf in each.leaves() if isinstance(leaf, Element))
        for element in (*self._model.elements.values(), *leaves):
            homes = [namespace_of(each.name) for each in family.descendants(element.type)]
            for home in (self._home(element), *homes):
                if home is not None:
                    yield namespace_of(element.name), home

    def _home(self, element: Element) -> str | None:
        """The namespace that the element's children expect to be in scope."""
        declared, home = self._model.types[element.type], namespace_of(element.type)
        leaves = declared.leaves() if isinstance(declared, ComplexType) else []
        local = (leaf for leaf in leaves if isinstance(leaf, Element))
        return home if any(namespace_of(leaf.name) == home for leaf in local) else None

    def tag(self, element: Element) -> str:
        prefix = self.of[namespace_of(element.name)]
        return f"{prefix}:{local_name(element.name)}" if prefix else local_name(element.name)

    def declarations(self, element: Element, in_scope: str | None = None) -> str:
        needed = dict.fromkeys((namespace_of(element.name), self._home(element)))
        wanted = (uri for uri in needed if uri is not None and uri != in_scope)
        return "".join(map(self.own_declaration, wanted))

    def own_declaration(self, uri: str) -> str:
        name = f"xmlns:{self.of[uri]}" if self.of[uri] else "xmlns"
        return f' {name}="{uri.translate(_ESCAPES)}"'
