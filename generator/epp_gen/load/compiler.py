"""Compiles the set with libxml2, in memory, and leads its errors back to the user's files."""

import copy
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from lxml import etree

from epp_gen.faults import Place
from epp_gen.load.assembly import Namespaces
from epp_gen.load.names import XS, XSD
from epp_gen.load.sources import Part, Report
from epp_gen.load.wording import explain

_MAX_ROUNDS = 25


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
        # Always an answer, or lxml would go on to libxml2's own loader.
        found = self.served.get(url or "")
        return self.resolve_string(found.data if found else b" ", context, base_url=url)


def compile_set(namespaces: Namespaces, whole: Place, report: Report) -> None:
    """libxml2 stops at the first bad file, so each round leaves out what is known to be bad."""
    parts = [part for group in namespaces.values() for part in group]
    urls = {part: f"epp-gen:/{number}" for number, part in enumerate(parts)}
    served: dict[str, _Served] = {}
    for _ in range(_MAX_ROUNDS):
        sound = _sound(namespaces, report)
        for part in (part for namespace in sound for part in namespaces[namespace]):
            if urls[part] not in served:
                served[urls[part]] = _rewrite(part, urls)
        errors = _compile({name: urls[namespaces[name][-1]] for name in sound}, served)
        placed = [error for error in errors if error.filename in served]
        for error in placed:
            _report(error, served[error.filename], report)
        if errors and not placed:
            cause = f"the schemas do not compile: {errors[0].message.strip()}"
            report.fault(whole, cause, "Leave files out with --exclude to find the one at fault.")
        if not placed:
            return


def _sound(namespaces: Namespaces, report: Report) -> list[str]:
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
    unsound: set[str] = set()
    while pending:
        namespace = pending.pop()
        unsound.add(namespace)
        pending += users.pop(namespace, ())
    return [namespace for namespace in namespaces if namespace not in unsound]


def _rewrite(part: Part, urls: Mapping[Part, str]) -> _Served:
    """A copy that imports just what it uses, and has no location but those that are served."""
    source = part.source
    root = copy.deepcopy(source.root)
    originals = dict(zip(root.iter(etree.Element), source.root.iter(etree.Element), strict=True))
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
        element.text = "\n" if len(element) else None
        element.tail = None if element.getnext() is None else "\n"
        lines.append(originals.get(element, source.root))
    return _Served(part, etree.tostring(root, encoding="utf-8"), lines)


def _import(namespace: str, **attributes: str) -> etree._Element:
    if namespace:
        attributes["namespace"] = namespace
    return etree.Element(XS + "import", attributes)


def _compile(tops: Mapping[str, str], served: Mapping[str, _Served]) -> list[etree._LogEntry]:
    driver = etree.Element(XS + "schema", targetNamespace="epp-gen:driver")
    driver.extend([_import(namespace, schemaLocation=url) for namespace, url in tops.items()])
    parser = etree.XMLParser(no_network=True, resolve_entities=False)
    parser.resolvers.add(_Server(served))
    try:
        etree.XMLSchema(etree.fromstring(etree.tostring(driver), parser))
    except etree.XMLSchemaParseError as error:
        return list(error.error_log.filter_from_errors()) or list(error.error_log)
    return []


def _report(error: etree._LogEntry, served: _Served, report: Report) -> None:
    element = served.lines[error.line - 1 if 0 < error.line <= len(served.lines) else 0]
    attribute, cause, mend = explain(error.message, element)
    report.fault(served.part.source.place(element, attribute), cause, mend)
