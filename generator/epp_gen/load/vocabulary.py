"""Checks that one file uses only the elements and attributes of XSD 1.0."""

import re

from lxml import etree

from epp_gen.load.names import VERSIONING, XS, XSD, kind_of, nearest
from epp_gen.load.sources import Report, Source

_OCCURS = "minOccurs maxOccurs"
_FIXABLE_FACETS = (
    "length minLength maxLength minInclusive maxInclusive minExclusive maxExclusive "
    "totalDigits fractionDigits whiteSpace"
)
_GRAMMAR = {
    "schema": "targetNamespace version elementFormDefault attributeFormDefault blockDefault "
    "finalDefault",
    "import": "namespace schemaLocation",
    "include redefine": "schemaLocation",
    "annotation simpleContent": "",
    "documentation appinfo": "source",
    "element": "name ref type substitutionGroup default fixed nillable abstract final block form "
    + _OCCURS,
    "attribute": "name ref type use default fixed form",
    "complexType": "name mixed abstract final block",
    "complexContent": "mixed",
    "simpleType": "name final",
    "restriction extension": "base",
    "list": "itemType",
    "union": "memberTypes",
    "group": f"name ref {_OCCURS}",
    "attributeGroup": "name ref",
    "sequence choice all": _OCCURS,
    "any": f"namespace processContents {_OCCURS}",
    "anyAttribute": "namespace processContents",
    "unique key": "name",
    "keyref": "name refer",
    "selector field": "xpath",
    "notation": "name public system",
    "pattern enumeration": "value",
    _FIXABLE_FACETS: "value fixed",
}
_ATTRIBUTES = {
    kind: {"id", *attributes.split()}
    for kinds, attributes in _GRAMMAR.items()
    for kind in kinds.split()
}

_AS_A_RULE = "Remove it, and state the condition as a rule in the schema's .toml."
_AS_A_WILDCARD = "Put an <any> where other elements may appear."
_ELEMENTS_1_1 = {
    "assert": _AS_A_RULE,
    "assertion": _AS_A_RULE,
    "alternative": "Give the element one type, from which xsi:type can choose a derived one.",
    "openContent": _AS_A_WILDCARD,
    "defaultOpenContent": _AS_A_WILDCARD,
    "override": "Use <redefine>, or edit the other file.",
    "explicitTimezone": "Use a <pattern>, such as .*Z, instead.",
}
_ATTRIBUTES_1_1 = {
    "defaultAttributes": "schema",
    "xpathDefaultNamespace": "schema selector field",
    "defaultAttributesApply": "complexType",
    "inheritable": "attribute",
    "notNamespace": "any anyAttribute",
    "notQName": "any anyAttribute",
    "targetNamespace": "element attribute",
    "ref": "unique key keyref",
}
IS_1_1 = "is XSD 1.1, and epp-gen reads XSD 1.0"


def check_vocabulary(source: Source, report: Report) -> None:
    _check_target_namespace(source, report)
    inside_unknown: set[etree._Element] = set()
    for element in source.elements:
        if element in inside_unknown:
            continue
        if not _check_tag(source, element, report):
            inside_unknown.update(element.iter())
            continue
        for attribute in element.attrib:
            _check_attribute(source, element, attribute, report)
        _check_text(source, element, report)


def _check_target_namespace(source: Source, report: Report) -> None:
    written = source.root.get("targetNamespace")
    if written is None or written.split() == [written]:
        return
    place = source.place(source.root, "targetNamespace")
    if joined := "".join(written.split()):
        hint = f'Write targetNamespace="{joined}", on one line.'
        report.fault(place, "the target namespace has white space in it", hint)
    else:
        report.fault(place, "the target namespace is empty", "Fill it in, or remove the attribute.")
    report.incomplete.update((written, joined))


def _check_tag(source: Source, element: etree._Element, report: Report) -> bool:
    kind = kind_of(element)
    if element.tag != XS + kind:
        cause = f"<{kind}> is not in the namespace of XML Schema"
        if kind in _ATTRIBUTES:
            prefix = f"{source.root.prefix}:" if source.root.prefix else ""
            hint = f"Write <{prefix}{kind}>, in the namespace {XSD}."
        else:
            hint = "Move it into <annotation><appinfo>, or remove it."
    elif kind in _ATTRIBUTES:
        return True
    elif kind in _ELEMENTS_1_1:
        cause, hint = f"<{kind}> {IS_1_1}", _ELEMENTS_1_1[kind]
    else:
        meant = nearest(kind, _ATTRIBUTES)
        cause = f"XML Schema has no element <{kind}>"
        hint = f"Did you mean <{meant}>?" if meant else "Remove it."
    report.fault(source.place(element), cause, hint)
    if element.getparent() is source.root:
        report.incomplete.add(source.namespace)
    return False


def _check_attribute(source: Source, element: etree._Element, key: str, report: Report) -> None:
    kind = kind_of(element)
    if key in _ATTRIBUTES[kind]:
        _check_value(source, element, key, report)
        return
    namespace, _, name = key.lstrip("{").rpartition("}")
    if namespace == VERSIONING:
        _check_versioning(source, element, name, report)
    elif namespace == XSD:
        cause = f"the attribute '{name}' has a prefix, and those of XML Schema take none"
        report.fault(source.place(element, name), cause, "Remove the prefix.")
    elif namespace:
        return
    elif kind in _ATTRIBUTES_1_1.get(name, "").split():
        cause = f"'{name}' on <{kind}> {IS_1_1}"
        report.fault(source.place(element, name), cause, "Remove the attribute.")
    else:
        meant = nearest(name, _ATTRIBUTES[kind])
        allowed = ", ".join(sorted(_ATTRIBUTES[kind]))
        hint = f"Did you mean '{meant}'?" if meant else f"Remove it. <{kind}> takes: {allowed}."
        report.fault(source.place(element, name), f"<{kind}> has no attribute '{name}'", hint)
        if meant in ("name", "targetNamespace"):
            report.incomplete.update((source.namespace, element.get(name, "")))


def _check_value(source: Source, element: etree._Element, name: str, report: Report) -> None:
    """The values that XSD 1.1 newly allows."""
    if name == "substitutionGroup" and len(element.get(name, "").split()) > 1:
        cause = f"a substitution group with several heads {IS_1_1}"
        report.fault(source.place(element, name), cause, "Name one head.")
    elif name == "maxOccurs" and not re.fullmatch(r"\s*\+?0*[01]\s*", element.get(name, "")):
        parent = element.getparent()
        if parent is not None and parent.tag == XS + "all":
            cause = f"an element that repeats inside <all> {IS_1_1}"
            hint = "Use a <sequence>, or a <choice> that repeats."
            report.fault(source.place(element, name), cause, hint)


def _check_versioning(source: Source, element: etree._Element, name: str, report: Report) -> None:
    value = element.get(f"{{{VERSIONING}}}{name}", "").strip()
    if re.fullmatch(r"[0-9]+(\.[0-9]+)?", value):
        allows_1_0 = {"minVersion": float(value) <= 1, "maxVersion": float(value) > 1}
        if allows_1_0.get(name):
            return
    place = source.place(element, name)
    if element is source.root and name == "minVersion":
        # Editors add this to every new file. What really needs 1.1 gets a fault of its own.
        cause = f"the schema asks for XSD {value}, and is read as XSD 1.0"
        report.warn(place, cause, "Remove vc:minVersion.")
    else:
        hint = "Keep the declarations meant for XSD 1.0, and remove the vc: attributes."
        report.fault(place, f"vc:{name} {IS_1_1}", hint)


def _check_text(source: Source, element: etree._Element, report: Report) -> None:
    kind = kind_of(element)
    if kind in ("documentation", "appinfo"):
        return
    for before, text in [(element, element.text), *((child, child.tail) for child in element)]:
        if text and (unexpected := text.strip(" \t\n\r")):
            first = unexpected.splitlines()[0][:40]
            report.fault(
                source.place_of_text(first, element, before),
                f"unexpected text {first!r} in <{kind}>",
                "Remove it, or move it into a comment or <documentation>.",
            )
