"""Matches every reference with the declaration that it names."""

from collections.abc import Iterator
from dataclasses import dataclass

from lxml import etree

from epp_gen.catalog_index import add_command, entries_with
from epp_gen.load.assembly import Namespaces
from epp_gen.load.names import XS, XSD, describe_namespace, kind_of, nearest, similar_namespace
from epp_gen.load.sources import Part, Reference, Report
from epp_gen.load.vocabulary import IS_1_1

_KINDS = {
    XS + "simpleType": "type",
    XS + "complexType": "type",
    **{XS + kind: kind for kind in ("element", "attribute", "group", "attributeGroup")},
}
_KEYS = {XS + "key", XS + "unique", XS + "keyref"}
_TYPES_1_0 = """anyType anySimpleType string boolean decimal float double duration dateTime time
date gYearMonth gYear gMonthDay gDay gMonth hexBinary base64Binary anyURI QName NOTATION
normalizedString token language NMTOKEN NMTOKENS Name NCName ID IDREF IDREFS ENTITY ENTITIES
integer nonPositiveInteger negativeInteger long int short byte nonNegativeInteger unsignedLong
unsignedInt unsignedShort unsignedByte positiveInteger"""
_BUILT_IN = frozenset(_TYPES_1_0.split())
_SUBSTITUTES_FOR_1_1 = {
    "dateTimeStamp": "dateTime",
    "dayTimeDuration": "duration",
    "yearMonthDuration": "duration",
    "anyAtomicType": "anySimpleType",
    "precisionDecimal": "decimal",
    "error": "anySimpleType",
}


@dataclass(frozen=True)
class Node:
    """A schema element within one namespace."""

    part: Part
    element: etree._Element


Targets = dict[Node, list[Node]]
"""The declarations that each element refers to."""

_Index = dict[tuple[str, str], dict[str, Node]]
"""Declarations by namespace and kind, then by name."""

_Originals = dict[Node, Node | None]
"""What each redefinition replaces; `None` if that is missing, which has its own fault."""


def resolve(namespaces: Namespaces, report: Report) -> Targets:
    parts = [part for group in namespaces.values() for part in group]
    index: _Index = {}
    originals: _Originals = {}
    for part in parts:
        _declare(part, index, originals, report)
    targets: Targets = {}
    for part in parts:
        _check_prefixes(part, namespaces, report)
        _check_namespaces(part, namespaces, report)
        for reference in part.source.references:
            namespace = part.namespace_of(reference)
            if namespace is None or (namespace == XSD and _is_built_in(reference)):
                continue
            if target := index.get((namespace, reference.kind), {}).get(reference.name):
                user = Node(part, reference.element)
                if meant := _as_redefined(target, user, originals):
                    targets.setdefault(user, []).append(meant)
            elif namespace in report.incomplete:
                continue
            elif namespace in namespaces or namespace in (XSD, ""):
                place = part.source.place(reference.element, reference.attribute)
                report.fault(place, *_explain(part, reference, namespace, index, namespaces))
    return targets


def _is_built_in(reference: Reference) -> bool:
    return reference.kind == "type" and reference.name in _BUILT_IN


def _declarations(part: Part) -> Iterator[tuple[str, etree._Element, bool]]:
    """The kind and element of each named declaration, and whether it is a redefinition."""
    root = part.source.root
    for element in part.source.elements:
        tag, parent = str(element.tag), element.getparent()
        if tag in _KEYS:
            yield "key", element, False
        elif tag in _KINDS and parent is root:
            yield _KINDS[tag], element, False
        elif tag in _KINDS and parent is not None and parent.tag == XS + "redefine":
            yield _KINDS[tag], element, True


def _declare(part: Part, index: _Index, originals: _Originals, report: Report) -> None:
    for kind, element, redefines in _declarations(part):
        name = element.get("name")
        if not name:
            continue
        declared = index.setdefault((part.namespace, kind), {})
        earlier = declared.get(name)
        node = declared[name] = Node(part, element)
        if redefines:
            originals[node] = earlier
        if earlier and not redefines:
            first = earlier.part.source.place(earlier.element)
            cause = f"the {kind} '{name}' is already declared, at {first}"
            report.fault(part.source.place(element), cause, "Remove or rename one of the two.")
        elif redefines and not earlier and part.namespace not in report.incomplete:
            cause = f"the redefined file has no {kind} '{name}'"
            report.fault(part.source.place(element), cause, "Move a new one out of <redefine>.")


def _as_redefined(latest: Node, user: Node, originals: _Originals) -> Node | None:
    """Inside a redefinition, its own name means the declaration that it replaces."""
    if latest not in originals:
        return latest
    ancestors = {Node(user.part, ancestor) for ancestor in user.element.iterancestors()}
    version: Node | None = latest
    while version and version in originals:
        if version in ancestors:
            return originals[version]
        version = originals[version]
    return latest


def _and_others(references: list[Reference]) -> str:
    others = len(references) - 1
    return f" (and {others} more in this file)" if others else ""


def _check_prefixes(part: Part, namespaces: Namespaces, report: Report) -> None:
    undeclared: dict[str, list[Reference]] = {}
    for reference in part.source.references:
        if reference.namespace is None:
            undeclared.setdefault(reference.written.rpartition(":")[0], []).append(reference)
    for prefix, references in undeclared.items():
        first = references[0]
        bound = {
            other.source.root.nsmap.get(prefix) for parts in namespaces.values() for other in parts
        } - {None}
        if all(map(_is_built_in, references)):
            bound = {XSD}
        report.fault(
            part.source.place(first.element, first.attribute),
            f"the prefix of {first.written}{_and_others(references)} is not declared",
            f'Add xmlns:{prefix}="{bound.pop() if len(bound) == 1 else "..."}" to <schema>.',
        )


def _check_namespaces(part: Part, namespaces: Namespaces, report: Report) -> None:
    for namespace, references in part.uses.items():
        if namespace in (XSD, "") or namespace in namespaces or namespace in report.incomplete:
            continue
        first = references[0]
        hint = "Add that namespace's schema to the folder; nothing is fetched."
        if (names := entries_with([namespace])) and part.source.path:
            hint = f"The catalog has it: {add_command(names, str(part.source.path.parent))}"
        elif similar := similar_namespace(namespace, namespaces):
            hint += f" If {similar} is meant, correct the xmlns declaration."
        report.fault(
            part.source.place(first.element, first.attribute),
            f"{first.written}{_and_others(references)} is in {describe_namespace(namespace)}, "
            "which no file here defines",
            hint,
        )


def _explain(
    part: Part, reference: Reference, namespace: str, index: _Index, namespaces: Namespaces
) -> tuple[str, str]:
    """The cause and the hint for a name that its namespace lacks."""
    kind, name, written = reference.kind, reference.name, reference.written
    prefix = written.removesuffix(name)
    is_own = name in index.get((part.namespace, kind), {})
    if namespace == XSD and kind == "type" and name in _SUBSTITUTES_FOR_1_1 and not is_own:
        return f"the type {written} {IS_1_1}", f"Restrict {prefix}{_SUBSTITUTES_FOR_1_1[name]}."
    where = "XML Schema" if namespace == XSD else describe_namespace(namespace)
    cause = f"there is no {kind} '{name}' in {where}"
    if part.source.bundled:
        edited = namespaces[namespace][-1].source.file
        return cause, f"{edited} lacks it. Add the registry's own schema for {part.namespace}."
    if is_own:
        return cause, f"This schema declares one: {_how_to_write(reference, part.namespace)}."
    if namespace != XSD and _is_built_in(reference):
        return cause, f"It is a built-in type: {_how_to_write(reference, XSD)}."
    for other in sorted(set(_KINDS.values()) - {kind}):
        if found := index.get((namespace, other), {}).get(name):
            holder = f"<{kind_of(found.element)}> at {found.part.source.place(found.element)}"
            return cause, f"That name belongs to the {holder}. Name the {kind} that is meant."
    known = _BUILT_IN if (namespace, kind) == (XSD, "type") else index.get((namespace, kind), {})
    if meant := nearest(name, known):
        return cause, f"Did you mean {prefix}{meant}?"
    if namespace in namespaces and namespaces[namespace][-1].source.bundled:
        return cause, "If the registry has its own edition of that schema, add it to the folder."
    return cause, "Correct the name, or declare it."


def _how_to_write(reference: Reference, namespace: str) -> str:
    for prefix, bound in reference.element.nsmap.items():
        if bound == namespace:
            return f"write {prefix}:{reference.name}" if prefix else f"write {reference.name}"
    if not namespace:
        return "give XML Schema's namespace a prefix, so that a plain name can mean it"
    return f"declare a prefix for {namespace}, and put it before the name"
