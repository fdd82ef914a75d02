"""A parsed schema file, and what the passes ask of it."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from lxml import etree

from epp_gen.faults import Fault, Place
from epp_gen.load.names import XML, XS, kind_of

_TAG_NAME = re.compile(r"<[^\s/>]+")
_ATTRIBUTE = re.compile(r"""\s+(?:[^\s=:>]+:)?([^\s=:>]+)\s*=\s*(?:"[^"]*"|'[^']*')""")
_FREE_CONTENT = (XS + "documentation", XS + "appinfo")
_NOT_DECLARATIONS = (XS + "import", XS + "include", XS + "annotation")
_REFERS_TO = {
    "type": "type",
    "base": "type",
    "itemType": "type",
    "memberTypes": "type",
    "substitutionGroup": "element",
    "refer": "key",
}


@dataclass(frozen=True)
class Reference:
    """A qualified name in an attribute, such as `type="eppcom:labelType"`."""

    element: etree._Element
    attribute: str
    written: str
    kind: str
    """`type`, `element`, `attribute`, `group`, `attributeGroup` or `key`."""
    namespace: str | None
    """`None` if the prefix is not declared."""
    name: str


@dataclass(frozen=True, eq=False)
class Source:
    file: str
    path: Path | None
    bundled: bool
    text: str
    root: etree._Element
    starts: Mapping[etree._Element, tuple[int, int]]
    """The line and column of each element's `<`."""

    @cached_property
    def namespace(self) -> str:
        return self.root.get("targetNamespace", "")

    @cached_property
    def declares(self) -> bool:
        """False for a driver: a file that only imports or includes others."""
        children = self.root.iterchildren(etree.Element)
        return any(child.tag not in _NOT_DECLARATIONS for child in children)

    @cached_property
    def elements(self) -> list[etree._Element]:
        return list(schema_elements(self.root))

    @cached_property
    def references(self) -> list[Reference]:
        return [found for element in self.elements for found in _references(element)]

    def place(self, element: etree._Element, attribute: str = "") -> Place:
        """Where an element begins or, if it is written out, one of its attributes."""
        line, column = self.starts[element]
        start = self._line_offsets[line - 1] + column
        token = _TAG_NAME.match(self.text, start) if attribute else None
        while token and (token := _ATTRIBUTE.match(self.text, token.end())):
            if token[1] == attribute:
                return Place(self.file, line + self.text.count("\n", start, token.start(1)))
        return Place(self.file, line)

    def place_of_text(self, text: str, parent: etree._Element, after: etree._Element) -> Place:
        """The place of some text that follows a child of `parent`, or its start tag."""
        line, column = self.starts.get(after) or self.starts[parent]
        start = self._line_offsets[line - 1] + column
        found = re.compile(r">\s*?(" + re.escape(text) + ")").search(self.text, start)
        return Place(self.file, line + self.text.count("\n", start, found.start(1) if found else 0))

    @cached_property
    def _line_offsets(self) -> list[int]:
        return [0, *(match.end() for match in re.finditer("\n", self.text))]


@dataclass(frozen=True, eq=False)
class Part:
    """A file as a part of one namespace. A chameleon file makes one part for each includer."""

    source: Source
    namespace: str
    links: Mapping[etree._Element, "Part"]
    """What each <include> and <redefine> refers to, except any that would close a cycle."""

    def namespace_of(self, reference: Reference) -> str | None:
        if reference.namespace == "" and not self.source.namespace:
            return self.namespace
        return reference.namespace

    @cached_property
    def uses(self) -> dict[str, list[Reference]]:
        """The references into other namespaces."""
        found: dict[str, list[Reference]] = {}
        for reference in self.source.references:
            namespace = self.namespace_of(reference)
            if namespace is not None and namespace != self.namespace:
                found.setdefault(namespace, []).append(reference)
        return found


class Report:
    """What the passes have found so far."""

    def __init__(self) -> None:
        self.faults: list[Fault] = []
        self.warnings: list[Fault] = []
        self.incomplete: set[str] = set()
        """Namespaces with a file that could not be used: a name missing from one is not reported."""

    def fault(self, place: Place, cause: str, hint: str) -> None:
        self.faults.append(Fault(place, cause, hint))

    def warn(self, place: Place, cause: str, hint: str) -> None:
        self.warnings.append(Fault(place, cause, hint))


def schema_elements(root: etree._Element) -> Iterator[etree._Element]:
    """The elements in document order, except whatever is inside documentation or foreign markup."""
    pending = [root]
    while pending:
        element = pending.pop()
        yield element
        if len(element) and element.tag not in _FREE_CONTENT and str(element.tag).startswith(XS):
            pending.extend(element.iterchildren(etree.Element, reversed=True))


def _references(element: etree._Element) -> Iterator[Reference]:
    if not str(element.tag).startswith(XS):
        return
    for attribute, value in element.items():
        kind = kind_of(element) if attribute == "ref" else _REFERS_TO.get(attribute)
        if kind is None:
            continue
        for written in value.split():
            prefix, _, name = written.rpartition(":")
            prefixes = {None: "", "xml": XML, **element.nsmap}
            yield Reference(element, attribute, written, kind, prefixes.get(prefix or None), name)
