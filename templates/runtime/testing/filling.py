"""Fills in what an XML tree lacks.

A package has no tables of its types' content. But a reader hands over the grammar or the simple
type whenever it finds a fault, so `Filler` reads an unfinished tree and fixes each fault it meets.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import Any, TypeVar

from lxml import etree

from ..._index import NAMESPACES, OBJECT_URIS
from ..base.limits import OWN_XML
from ..base.names import XSI_TYPE, join, split
from ..codec.reader import Reader
from ..codec.wildcards import Substitutes, Wildcard
from ..document.parsers import Node
from ..schema.declarations import SchemaType, derives
from ..schema.grammar import Grammar
from ..schema.locator import lineage
from ..schema.registry import TYPES, elements_of
from ..values import InvalidValue, Simple
from .shortest import complete_children
from .texts import valid_texts

T = TypeVar("T")
Spot = tuple[Node, str | None]
"""An element, or an attribute of one."""

PROBE = "epp-gen-probe"
"""A child that no type expects, which makes a reader reveal what it does expect."""
UNSET = "\x7f"
"""The same for an attribute's value."""

_ANY_TEXT: Simple[str] = Simple("string")
_RECURSION_COST = 100


@dataclass
class Task:
    """The element to fill in, what its caller gave, and what the readers have revealed so far."""

    tag: str
    given: Collection[str | None]
    """Its attributes that must stay, and `None` if its text must."""
    grammars: dict[object, Grammar] = field(default_factory=dict)
    simples: dict[object, Simple[Any]] = field(default_factory=dict)

    def subject(self, node: Node) -> Node:
        return next(node.getroottree().iter(self.tag))

    def may_change(self, node: Node, attribute: str | None) -> bool:
        return is_made_up(node) or (node is self.subject(node) and attribute not in self.given)

    def may_grow(self, node: Node) -> bool:
        return is_made_up(node) or node is self.subject(node)

    def texts(self, node: Node, attribute: str | None) -> tuple[str, ...]:
        simple = self.simples.get(place_of(node, attribute), _ANY_TEXT)
        return valid_texts(simple, split(attribute or str(node.tag))[1])

    def put(self, node: Node, attribute: str | None, text: str) -> None:
        simple = self.simples.get(place_of(node, attribute), _ANY_TEXT)
        value: Any = etree.QName(text) if simple.needs_namespaces and text[:1] == "{" else text
        if attribute:
            node.set(attribute, value)
        else:
            node.text = value


def is_made_up(node: Node) -> bool:
    """What the caller gave was parsed, and so has a line, which a copy keeps."""
    return node.sourceline is None


def place_of(node: Node, attribute: str | None = None) -> object:
    """The same for a node in any copy of the tree."""
    return attribute, *(step.tag for step in lineage(node))


class Filler(Reader):
    """One reading of the tree. The faults that it lists count only if it `changed` nothing."""

    def __init__(self, task: Task) -> None:
        super().__init__(OWN_XML)
        self.lenient = True
        self.task = task
        self.changed = False
        self.faulty: list[Spot] = []

    def add(self, code: int, node: Node, *details: Any, **options: Any) -> None:
        if self.trial or not self.changed:
            super().add(code, node, *details, **options)
            self.faulty.append((node, options.get("attribute")))

    def structure(self, node: Node, grammar: Grammar) -> None:
        self.task.grammars[place_of(node)] = grammar
        kept = [child for child in node if child.tag != PROBE]
        if self.task.may_grow(node) and grow(node, grammar, kept) is not None:
            self.changed = True
        else:
            super().structure(node, grammar)

    def missing_attribute(self, node: Node, name: str) -> None:
        if node.get(name) is None and self.task.may_change(node, name):
            node.set(name, UNSET)
            self.changed = True
        super().missing_attribute(node, name)

    def value(self, text: str, simple: Simple[T], node: Node, attribute: str | None = None) -> T:
        if self.task.may_change(node, attribute):
            self.task.simples[place_of(node, attribute)] = simple
            is_new = text == UNSET if attribute else node.find(PROBE) is not None
            if is_new or not _allows(simple, text, node):
                for first in self.task.texts(node, attribute)[:1]:
                    self.task.put(node, attribute, first)
                    self.changed = True
        return super().value(text, simple, node, attribute)

    def fixed(self, fixed: str, simple: Simple[Any], node: Node, name: str | None = None) -> None:
        if self.task.may_change(node, name):
            before = node.text, node.items()
            self.task.put(node, name, fixed)
            self.changed |= before != (node.text, node.items())
        super().fixed(fixed, simple, node, name)

    def typed(self, node: Node, schema_type: SchemaType, cls: Any = None) -> Any:
        if schema_type.abstract and self.task.may_change(node, XSI_TYPE):
            _global_elements()  # Loads every namespace's types.
            usable = (name for name in sorted(TYPES) if "#" not in split(name)[1])
            for name in usable:
                if not TYPES[name].abstract and derives(TYPES[name], schema_type):
                    node.set(XSI_TYPE, etree.QName(name))
                    etree.SubElement(node, PROBE)
                    self.changed = True
                    return None
        return super().typed(node, schema_type, cls)


def _allows(simple: Simple[Any], text: str, node: Node) -> bool:
    try:
        simple.parse(text, node.nsmap)
    except InvalidValue:
        return False
    return True


def grow(node: Node, grammar: Grammar, kept: list[Node], wanted: str = "") -> list[Node] | None:
    """Leaves the node with the children in `kept` and those that it needs, and returns the new.

    `None`, with nothing changed, if the grammar does not allow that.
    """
    above = [step.tag for step in lineage(node)]
    options = {
        name: (tag, 1 + _RECURSION_COST * above.count(tag))
        for name in grammar.names
        for tag in sorted(tags_for(name, grammar, node), key=above.count)[:1]
    }
    tags = complete_children(grammar, [str(child.tag) for child in kept], options, wanted)
    if tags is None:
        return None
    for child in set(node).difference(kept):
        node.remove(child)
    added = []
    for index, tag in enumerate(tags):
        if tag:
            added.append(etree.SubElement(node, tag))
            node.insert(index, added[-1])
            etree.SubElement(added[-1], PROBE)
    return added


def tags_for(name: str, grammar: Grammar, parent: Node) -> Iterator[str]:
    """The elements that may stand at one place in a grammar, the most natural first."""
    tags = grammar.tags(name)
    if isinstance(tags, str):
        yield tags
    elif isinstance(tags, Substitutes):
        yield from tags.tags
    elif isinstance(tags, Wildcard) and tags.process == "strict":
        # As <domain:check> stands in <check>.
        own = split(str(parent.tag))[1]
        yield from sorted(filter(tags.takes, _global_elements()), key=lambda t: split(t)[1] != own)
    elif isinstance(tags, Wildcard):
        yield from (join(uri, "example") for uri in tags.only or ["urn:example"])


def _global_elements() -> list[str]:
    namespaces = dict.fromkeys([*OBJECT_URIS, *NAMESPACES])
    return [tag for namespace in namespaces for tag in elements_of(namespace)]
