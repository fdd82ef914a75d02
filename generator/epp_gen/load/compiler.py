"""Compiles the set with libxml2, in memory, and maps its errors back to the user's files."""

import copy
from bisect import bisect_left
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from lxml import etree

from epp_gen.faults import Place
from epp_gen.load.assembly import Namespaces
from epp_gen.load.components import Node
from epp_gen.load.names import XS, XSD
from epp_gen.load.parsing import count_in
from epp_gen.load.sources import Part, Report
from epp_gen.load.wording import explain

_MAX_ROUNDS = 25
_LARGEST_COUNT = 2**30 - 1  # libxml2 takes anything larger for an error, or for unbounded


@dataclass(frozen=True)
class _Served:
    """A part as libxml2 gets it: one element a line, so that a line number names an element."""

    part: Part
    data: bytes
    lines: list[etree._Element]


class _Server(etree.Resolver):
    def __init__(self, served: Mapping[str, _Served]) -> None:
        super().__init__()
        self.served = served

    def resolve(self, url: str | None, public_id: str | None, context: Any, /) -> Any:
        # Always answer, or lxml would fall back to libxml2's own loader.
        found = self.served.get(url or "")
        return self.resolve_string(found.data if found else b" ", context, base_url=url)


def compile_set(
    namespaces: Namespaces, depths: Mapping[Node, int], whole: Place, report: Report
) -> None:
    """libxml2 stops at the first bad file, so each round leaves out what is known to be bad."""
    for _ in range(_MAX_ROUNDS):
        usable = {
            namespace: namespaces[namespace] for namespace in _without_faults(namespaces, report)
        }
        errors = _compile(usable)
        if not errors:
            return
        # Further errors about one element only repeat the first.
        messages = dict(reversed(errors))
        unplaced = messages.pop(None, "")
        if unplaced and not messages and (facet := _find_facet(unplaced, usable, depths)):
            messages[facet] = unplaced
        if not messages:
            cause = f"the schemas do not compile: {unplaced.strip()}"
            report.fault(whole, cause, "Leave files out with --exclude to find the one at fault.")
            return
        for node, message in messages.items():
            if node is not None:
                found = explain(message, node.element)
                place = node.part.source.place(node.element, found.attribute)
                report.fault(place, found.cause, found.hint)


def _find_facet(message: str, namespaces: Namespaces, depths: Mapping[Node, int]) -> Node | None:
    """libxml2 gives no place for a facet that clashes with another, so it is found by bisection.

    With the facets of base types sorted first, it is the first one that causes the error.
    """
    facets = [
        (depths.get(Node(part, restriction), 0), Node(part, facet))
        for parts in namespaces.values()
        for part in parts
        for restriction in part.source.elements
        if restriction.tag == XS + "restriction"
        for facet in restriction.iterfind("*[@value]")
    ]
    ordered = [facet for _, facet in sorted(facets, key=lambda pair: pair[0])]

    def fails_with(count: int) -> bool:
        return (None, message) in _compile(namespaces, set(ordered[count:]))

    count = bisect_left(range(len(ordered)), True, key=fails_with)
    return ordered[count - 1] if count else None


def _without_faults(namespaces: Namespaces, report: Report) -> list[str]:
    """The namespaces with no known fault in them, or in any that they use."""
    faulty_files = {fault.place.file for fault in report.faults}
    users: dict[str, list[str]] = {}
    pending = list(report.incomplete)
    for namespace, parts in namespaces.items():
        for part in parts:
            if part.source.file in faulty_files:
                pending.append(namespace)
            for used in part.uses:
                users.setdefault(used, []).append(namespace)
    faulty: set[str] = set()
    while pending:
        namespace = pending.pop()
        faulty.add(namespace)
        pending += users.pop(namespace, ())
    return [namespace for namespace in namespaces if namespace not in faulty]


def _rewrite(part: Part, urls: Mapping[Part, str], without: Collection[Node]) -> _Served:
    """A copy that imports just what it uses, and has no location but those that are served."""
    source = part.source
    root = copy.deepcopy(source.root)
    originals = dict(zip(root.iter(etree.Element), source.root.iter(etree.Element), strict=True))
    for element, original in originals.items() if without else ():
        if Node(part, original) in without and (parent := element.getparent()) is not None:
            parent.remove(element)
    for element in list(root.iter(XS + "documentation", XS + "appinfo")):
        del element[:]
    for element in list(root.iterchildren(XS + "import", XS + "include", XS + "redefine")):
        if target := part.links.get(originals[element]):
            element.set("schemaLocation", urls[target])
        else:
            root.remove(element)
    for namespace in sorted(part.uses.keys() - {XSD}):
        root.insert(0, _import(namespace))
    etree.strip_elements(root, etree.Comment, etree.ProcessingInstruction)
    lines = []
    for element in root.iter(etree.Element):
        _cap_counts(element)
        element.text = "\n" if len(element) else None
        element.tail = None if element.getnext() is None else "\n"
        lines.append(originals.get(element, source.root))
    return _Served(part, etree.tostring(root, encoding="utf-8"), lines)


def _cap_counts(element: etree._Element) -> None:
    """Gives libxml2 counts that it can read, in the same order as the real ones."""
    least, most = (count_in(element, name) for name in ("minOccurs", "maxOccurs"))
    if most is not None and most >= _LARGEST_COUNT:
        element.set("maxOccurs", str(_LARGEST_COUNT - (least is not None and least > most)))
    if least is not None and least >= _LARGEST_COUNT:
        element.set("minOccurs", str(_LARGEST_COUNT - (most is None or least < most)))


def _import(namespace: str, **attributes: str) -> etree._Element:
    if namespace:
        attributes["namespace"] = namespace
    return etree.Element(XS + "import", attributes)


def _compile(
    namespaces: Namespaces, without: Collection[Node] = ()
) -> list[tuple[Node | None, str]]:
    """Each of libxml2's errors, with the element that it is about."""
    parts = [part for group in namespaces.values() for part in group]
    urls = {part: f"epp-gen:/{number}" for number, part in enumerate(parts)}
    served = {url: _rewrite(part, urls, without) for part, url in urls.items()}
    driver = etree.Element(XS + "schema", targetNamespace="epp-gen:driver")
    for namespace, group in namespaces.items():
        driver.append(_import(namespace, schemaLocation=urls[group[-1]]))
    parser = etree.XMLParser(no_network=True, resolve_entities=False)
    parser.resolvers.add(_Server(served))
    try:
        etree.XMLSchema(etree.fromstring(etree.tostring(driver), parser))
    except etree.XMLSchemaParseError as error:
        errors = [
            (_node_at(served.get(entry.filename or ""), entry.line), entry.message)
            for entry in error.error_log.filter_from_errors()
        ]
        return errors or [(None, str(error))]
    return []


def _node_at(served: _Served | None, line: int) -> Node | None:
    if served is None:
        return None
    return Node(served.part, served.lines[line - 1 if 0 < line <= len(served.lines) else 0])
