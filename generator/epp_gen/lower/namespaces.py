"""Gathers the lowered components of a schema set by namespace."""

from collections import defaultdict

from epp_gen.load.documents import SchemaSet
from epp_gen.lower.components import Components
from epp_gen.lower.definitions import Definitions
from epp_gen.lower.source import Source
from epp_gen.model import Attribute, Element, Model, Namespace, namespace_of


def lower(schemas: SchemaSet) -> Model:
    sources = [Source(document) for document in schemas.documents]
    definitions = Definitions(sources)
    components = Components(definitions)
    elements: dict[str, list[Element]] = defaultdict(list)
    attributes: dict[str, list[Attribute]] = defaultdict(list)
    for each in definitions.elements.values():
        elements[each.source.namespace].append(components.element(each.component, "", each))
    for each in definitions.attributes.values():
        attributes[each.source.namespace].append(components.attribute(each.component, "", each))
    for name in definitions.types:
        components.type(name)
    components.finish()

    types: dict[str, list[str]] = defaultdict(list)
    for name in dict.fromkeys([*definitions.types, *components.types]):
        types[namespace_of(name)].append(name)
    parts: dict[str, list[Source]] = defaultdict(list)
    for source in sources:
        parts[source.namespace].append(source)
    namespaces = {
        uri: Namespace(
            uri,
            prefix=_own_prefix(own),
            place=own[-1].place(own[-1].schema),
            doc=own[-1].doc(own[-1].schema, comments=False),
            credits=tuple(dict.fromkeys(text for source in own for text in source.credits())),
            types=tuple(types[uri]),
            elements=tuple(elements[uri]),
            attributes=tuple(attributes[uri]),
        )
        for uri, own in parts.items()
    }
    by_name = {element.name: element for listed in elements.values() for element in listed}
    return Model(namespaces, components.types, by_name, components.warnings(by_name.values()))


def _own_prefix(sources: list[Source]) -> str | None:
    for source in reversed(sources):
        for prefix, uri in source.document.root.nsmap.items():
            if prefix and uri == source.namespace:
                return prefix
    return None
