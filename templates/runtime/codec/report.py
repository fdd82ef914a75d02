"""Turns the faults that a reader meets into problems. Nothing here runs for a valid frame."""

from __future__ import annotations

from collections.abc import Collection
from functools import cached_property

from ..._index import NAMESPACES
from ..base import codes
from ..base.errors import DAMAGED, Problem
from ..base.limits import Limits
from ..base.names import SPACE, XS, XSI_TYPE, split
from ..base.namespaces import prefixed
from ..document.parsers import Node
from ..schema.declarations import SchemaType, derives
from ..schema.grammar import Grammar, Lost
from ..schema.locator import (
    Locator,
    attribute_name,
    in_secret,
    lineage,
    name_of,
    shorten,
    without_children,
)
from ..schema.registry import elements_of, find_type
from ..schema.rules import Rule
from ..values import QNAME, InvalidValue
from .diagnosis import diagnose, either

FREE_TEXT = ("msg", "reason", "value", "svID")
"""The envelope's elements whose text is for people, and so is worth having even if damaged."""


class Stop(Exception):
    """Ends a reading whose outcome is already known."""


class Reread(Exception):
    """Ends the reading of a trimmed tree, for a frame in which the white space may matter."""


class Report:
    """The problems of one frame. The defaults are on the class, to keep a valid frame cheap."""

    lenient = False
    """Whether to read on past the limit on problems."""
    trial = False
    """Whether the first problem ends the reading, unrecorded."""
    muted: Collection[Node] = ()
    """Elements whose faults have been explained already."""
    bad_xsi_type: Node | None = None
    """An element whose bad `xsi:type` has been reported."""
    nilled: Node | None = None
    """An element with `xsi:nil`, whose content is not to be checked."""

    def __init__(self, limits: Limits, *, trimmed: bool = False) -> None:
        self.limits = limits
        self.trimmed = trimmed
        """Whether the tree lacks the white space around its elements."""
        self.broken = False
        """Whether a required field is missing or could not be typed."""
        self.problems: list[Problem] = []

    @cached_property
    def locator(self) -> Locator:
        return Locator()

    @cached_property
    def extras(self) -> list[tuple[Node, str | None]]:
        """The elements, and the attributes of elements, that the bindings have no place for."""
        return []

    @cached_property
    def extras_not_relayed(self) -> list[Node]:
        """Such elements whose place is filled: by a raw payload, or by what could be read."""
        return []

    @cached_property
    def unreadable(self) -> set[Node]:
        """The elements that are extras only because their value cannot be read."""
        return set()

    @cached_property
    def without_content(self) -> list[Node]:
        """The elements that should have children, and have none that can be read."""
        return []

    @property
    def full(self) -> bool:
        """Whether further problems go unlisted, so that wording them would be wasted."""
        return len(self.problems) > self.limits.max_problems and not self.trial

    def add(
        self,
        code: int,
        node: Node,
        cause: str,
        found: str,
        expected: str,
        *,
        attribute: str | None = None,
        quote: bool = False,
        rule: Rule | None = None,
    ) -> None:
        if self.trimmed:
            raise Reread
        if self.trial:
            raise Stop
        if self.full or node in self.muted:
            return
        if len(self.problems) == (most := self.limits.max_problems):
            message = f"there are more than {most} problems; the rest are not listed"
            self.problems.append(Problem(self.problems[0].code, message, line=node.sourceline))
            if self.lenient:
                return
            raise Stop
        problem = Problem(
            code,
            f"{cause}; expected {expected}" if rule is None else cause,
            path=self.locator.path(node, attribute),
            line=node.sourceline,
            found=found,
            expected=expected,
            rule=rule.id if rule else None,
            source=rule.source if rule else None,
            element=without_children(node, with_values=quote),
        )
        self.problems.append(problem)

    def bad_value(self, error: InvalidValue, text: str, node: Node, attribute: str | None) -> None:
        if self.lenient and error.value is None and node.getparent() is not None:
            self.extras.append((node, attribute))
            self.unreadable.update(() if attribute else (node,))
        if self.full:
            return
        if in_secret(node):
            found = "a secret value"
        else:
            found = repr(shorten(text.strip(SPACE))) + (
                f" ({error.detail})" if error.detail else ""
            )
        subject = f"<{name_of(node)}>"
        if attribute:
            subject = f"the attribute {attribute_name(attribute)} of {subject}"
        cause = f"{subject} holds {found}"
        code = error.code
        if code == codes.OUT_OF_RANGE and not attribute and _is_login_version(node):
            code = codes.UNKNOWN_VERSION
        self.add(code, node, cause, found, error.expected, attribute=attribute, quote=True)

    def xsi_type(self, node: Node, declared: str, block: tuple[str, ...] = ()) -> SchemaType | None:
        """The type that the element's `xsi:type` names, or `None` after reporting why not."""
        if node is self.bad_xsi_type:
            return None
        text = node.get(XSI_TYPE, "")
        try:
            actual = find_type(QNAME.parse(text, node.nsmap))
        except InvalidValue:
            actual = None
        base = find_type(declared) if declared else None
        if actual and base and derives(actual, base, block + base.block):
            return actual
        found = repr(shorten(text.strip(SPACE)))
        expected = f"{prefixed(declared).replace(XS, 'xs:')} or a type allowed in its place"
        if not declared or "#" in declared.rpartition("}")[2]:
            expected = "no xsi:type"
        cause = f"<{name_of(node)}> has the xsi:type {found}"
        self.add(codes.BAD_STRUCTURE, node, cause, found, expected, attribute=XSI_TYPE)
        return None

    def missing_attribute(self, node: Node, name: str) -> None:
        self.broken = True
        if node.get(name) is None:  # Otherwise it is there, and its value has been reported.
            shown = attribute_name(name)
            cause = f"<{name_of(node)}> lacks a required attribute"
            self.add(codes.MISSING, node, cause, "nothing", shown, attribute=name)

    def unexpected_attribute(self, node: Node, name: str) -> None:
        self.extras.append((node, name))
        found = attribute_name(name)
        cause = f"<{name_of(node)}> has an attribute {found}"
        self.add(codes.BAD_STRUCTURE, node, cause, found, "no such attribute", attribute=name)

    def unexpected_text(self, node: Node) -> None:
        if DAMAGED in (node.text or "") and not len(node):
            self.without_content.append(node)  # Repair may have made text of its children.
            self.extras_not_relayed.append(node)
        self._holds_text(node, "elements only")

    def _holds_text(self, node: Node, expected: str) -> None:
        # The text is not quoted: it may be a password that missed its element.
        self.add(codes.BAD_STRUCTURE, node, f"<{name_of(node)}> holds text", "text", expected)

    def text_after(self, child: Node) -> None:
        if child.getparent() not in self.muted:
            cause = f"text follows <{name_of(child)}>"
            self.add(codes.BAD_STRUCTURE, child, cause, "text", "elements only")

    def unexpected_children(self, node: Node, expected: str) -> None:
        self.extras.extend((child, None) for child in node)
        # In a password, even what looks like a tag is secret.
        found = "an element" if in_secret(node) else f"<{name_of(node[0])}>"
        self.add(codes.BAD_STRUCTURE, node, f"<{name_of(node)}> holds {found}", found, expected)

    def not_empty(self, node: Node) -> None:
        if len(node):
            self.unexpected_children(node, "an empty element")
        else:
            self._holds_text(node, "an empty element")

    def structure(self, node: Node, grammar: Grammar) -> None:
        """Reports how an element's children differ from its grammar."""
        if node is self.nilled:
            return
        if self.trial:
            raise Stop
        if self.lenient:
            left_over = _left_over(node, grammar)
            self.extras.extend((child, None) for child in left_over)
            if len(left_over) == len(node) and not (node.keys() or grammar.start.complete):
                self.without_content.append(node)
        parent = f"<{name_of(node)}>"
        is_command = envelope_part(node) == "command"
        for kind, child, expected in diagnose(node, grammar):
            self.broken |= child is None
            if kind == "replaced" or self.full:
                continue
            if child is None:
                cause = f"{parent} lacks a required element"
                self.add(codes.MISSING, node, cause, "nothing", expected)
                continue
            code, found = codes.BAD_STRUCTURE, f"<{name_of(child)}>"
            if kind == "unknown" and is_command and _names_no_verb(node, child, grammar):
                code, cause = codes.UNKNOWN_COMMAND, f"{found} is not a command"
            elif kind == "unknown":
                found = _with_namespace(child)
                cause = f"{found} does not belong in {parent}"
            elif kind == "surplus":
                cause = f"{parent} has one {found} too many"
            else:
                cause = f"{found} is out of place in {parent}"
            self.add(code, child, cause, found, expected)

    def unknown_element(self, node: Node) -> None:
        """Reports an element that needs a global declaration and has none."""
        if self.full:
            return
        namespace, local = split(str(node.tag))
        found = _with_namespace(node)
        parent = node.getparent()
        part = None if parent is None else envelope_part(parent)
        if namespace in NAMESPACES:
            expected = either(f"<{prefixed(tag)}>" for tag in elements_of(namespace))
            cause = f"{found} is not a top-level element of its schema"
            self.add(codes.BAD_STRUCTURE, node, cause, found, expected)
            return
        if parent is None and local == "epp":
            envelopes = (uri for uri, each in NAMESPACES.items() if each.kind == "envelope")
            expected = f"<epp> in namespace {either(envelopes)}"
            self.add(codes.BAD_STRUCTURE, node, f"the root is {found}", found, expected)
            return
        code, what = codes.UNKNOWN_OBJECT, "object"
        if part == "extension":
            code, what = codes.UNKNOWN_EXTENSION, "extension"
        elif part is None:
            code, what = codes.BAD_STRUCTURE, "element"
        self.add(code, node, f"{found} is an unknown {what}", found, "a namespace with a schema")


def envelope_part(node: Node) -> str | None:
    namespace, local = split(str(node.tag))
    return local if namespace in NAMESPACES and NAMESPACES[namespace].kind == "envelope" else None


def _is_login_version(node: Node) -> bool:
    return [envelope_part(step) for step in lineage(node)[-2:]] == ["options", "version"]


def _left_over(node: Node, grammar: Grammar) -> list[Node]:
    """The children that the element's binding will not hold."""
    if envelope_part(node) == "epp" and node.getparent() is None:
        # The caller gets one message, chosen in this order, and not the element around it.
        parts = ("command", "response", "greeting", "hello")
        for message in (each for part in parts for each in node if envelope_part(each) == part):
            return [child for child in node if child is not message]
    lost = Lost(grammar)
    return [child for child in node if not lost.step(child).name]


def _names_no_verb(command: Node, child: Node, grammar: Grammar) -> bool:
    return child.getprevious() is None and not any(grammar.start.after(str(c.tag)) for c in command)


def _with_namespace(node: Node) -> str:
    namespace = split(str(node.tag))[0]
    if namespace in NAMESPACES:
        parent = node.getparent()
        if parent is None or NAMESPACES[namespace].prefix or envelope_part(parent):
            return f"<{name_of(node)}>"
    where = f"namespace {shorten(namespace)}" if namespace else "no namespace"
    return f"<{name_of(node)}> in {where}"
