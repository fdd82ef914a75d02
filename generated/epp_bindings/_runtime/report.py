"""Turns the faults that a reader meets into problems. Nothing here runs for a valid frame."""

from __future__ import annotations

from collections.abc import Collection
from functools import cached_property
from typing import TYPE_CHECKING

from .._index import NAMESPACES
from . import errors
from .diagnosis import diagnose, either
from .errors import Problem
from .grammar import Grammar, Lost
from .limits import Limits
from .locator import Locator, attribute_name, echo, in_secret, lineage, name_of, shorten
from .names import SPACE, split
from .registry import elements_of, prefixed

if TYPE_CHECKING:
    from lxml.etree import _Element

    from .rules import Rule
    from .values import BadValue


class Stop(Exception):
    """Ends a reading whose outcome is settled."""


class Reread(Exception):
    """Ends the reading of a trimmed tree, for a frame in which the white space may matter."""


class Report:
    """The problems of one frame. The defaults are on the class, to keep a valid frame cheap."""

    lenient = False
    """Whether to read on past the limit on problems."""
    trial = False
    """Whether the first problem ends the reading, unrecorded."""
    muted: Collection[_Element] = ()
    """Elements whose faults have been explained already."""
    nilled: _Element | None = None
    """An element with `xsi:nil`, whose content is not to be checked."""

    def __init__(self, limits: Limits, trimmed: bool = False) -> None:
        self.limits = limits
        self.trimmed = trimmed
        """Whether the tree lacks the white space round its elements."""
        self.broken = False
        """Whether a required field is missing or could not be typed."""
        self.problems: list[Problem] = []

    @cached_property
    def locator(self) -> Locator:
        return Locator()

    @cached_property
    def strays(self) -> list[tuple[_Element, str | None]]:
        """The elements, and the attributes of elements, that the bindings have no place for."""
        return []

    @property
    def full(self) -> bool:
        """Whether further problems go unlisted, so that wording them would be wasted."""
        return len(self.problems) > self.limits.max_problems and not self.trial

    def add(
        self,
        code: int,
        node: _Element,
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
            element=echo(node, with_values=quote),
        )
        self.problems.append(problem)

    def bad_value(self, error: BadValue, text: str, node: _Element, attribute: str | None) -> None:
        if self.lenient and error.value is None and node.getparent() is not None:
            self.strays.append((node, attribute))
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
        if code == errors.OUT_OF_RANGE and not attribute and _is_login_version(node):
            code = errors.UNKNOWN_VERSION
        self.add(code, node, cause, found, error.expected, attribute=attribute, quote=True)

    def missing_attribute(self, node: _Element, name: str) -> None:
        self.broken = True
        if node.get(name) is None:  # Else it is there, and its value has been reported.
            shown = attribute_name(name)
            cause = f"<{name_of(node)}> lacks a required attribute"
            self.add(errors.MISSING, node, cause, "nothing", shown, attribute=name)

    def stray_attribute(self, node: _Element, name: str) -> None:
        self.strays.append((node, name))
        found = attribute_name(name)
        cause = f"<{name_of(node)}> has an attribute {found}"
        self.add(errors.BAD_STRUCTURE, node, cause, found, "no such attribute", attribute=name)

    def stray_text(self, node: _Element, expected: str = "elements only") -> None:
        # The text is not quoted: it may be a password that missed its element.
        self.add(errors.BAD_STRUCTURE, node, f"<{name_of(node)}> holds text", "text", expected)

    def text_after(self, child: _Element) -> None:
        if child.getparent() not in self.muted:
            cause = f"text follows <{name_of(child)}>"
            self.add(errors.BAD_STRUCTURE, child, cause, "text", "elements only")

    def stray_children(self, node: _Element, expected: str) -> None:
        self.strays.extend((child, None) for child in node)
        # In a password, even what looks like a tag is secret.
        found = "an element" if in_secret(node) else f"<{name_of(node[0])}>"
        self.add(errors.BAD_STRUCTURE, node, f"<{name_of(node)}> holds {found}", found, expected)

    def not_empty(self, node: _Element) -> None:
        if len(node):
            self.stray_children(node, "an empty element")
        else:
            self.stray_text(node, "an empty element")

    def structure(self, node: _Element, grammar: Grammar) -> None:
        """Reports how an element's children differ from its grammar."""
        if node is self.nilled:
            return
        if self.trial:
            raise Stop
        if self.lenient:
            self.strays.extend((child, None) for child in _left_over(node, grammar))
        parent = f"<{name_of(node)}>"
        is_command = _envelope_part(node) == "command"
        for kind, child, expected in diagnose(node, grammar):
            self.broken |= child is None
            if kind == "replaced" or self.full:
                continue
            if child is None:
                cause = f"{parent} lacks a required element"
                self.add(errors.MISSING, node, cause, "nothing", expected)
                continue
            code, found = errors.BAD_STRUCTURE, f"<{name_of(child)}>"
            if kind == "unknown" and is_command and _names_no_verb(node, child, grammar):
                code, cause = errors.UNKNOWN_COMMAND, f"{found} is not a command"
            elif kind == "unknown":
                found = _with_namespace(child)
                cause = f"{found} does not belong in {parent}"
            elif kind == "surplus":
                cause = f"{parent} has one {found} too many"
            else:
                cause = f"{found} is out of place in {parent}"
            self.add(code, child, cause, found, expected)

    def unknown_element(self, node: _Element) -> None:
        """Reports an element that needs a global declaration and has none."""
        if self.full:
            return
        namespace, local = split(str(node.tag))
        found = _with_namespace(node)
        parent = node.getparent()
        part = None if parent is None else _envelope_part(parent)
        if namespace in NAMESPACES:
            expected = either(f"<{prefixed(tag)}>" for tag in elements_of(namespace))
            cause = f"{found} is not a top-level element of its schema"
            self.add(errors.BAD_STRUCTURE, node, cause, found, expected)
            return
        if parent is None and local == "epp":
            envelopes = (uri for uri, each in NAMESPACES.items() if each.kind == "envelope")
            expected = f"<epp> in namespace {either(envelopes)}"
            self.add(errors.BAD_STRUCTURE, node, f"the root is {found}", found, expected)
            return
        code, what = errors.UNKNOWN_OBJECT, "object"
        if part == "extension":
            code, what = errors.UNKNOWN_EXTENSION, "extension"
        elif part is None:
            code, what = errors.BAD_STRUCTURE, "element"
        self.add(code, node, f"{found} is an unknown {what}", found, "a namespace with a schema")


def _envelope_part(node: _Element) -> str | None:
    namespace, local = split(str(node.tag))
    return local if namespace in NAMESPACES and NAMESPACES[namespace].kind == "envelope" else None


def _is_login_version(node: _Element) -> bool:
    return [_envelope_part(step) for step in lineage(node)[-2:]] == ["options", "version"]


def _left_over(node: _Element, grammar: Grammar) -> list[_Element]:
    """The children that the element's binding will not hold."""
    if _envelope_part(node) == "epp" and node.getparent() is None:
        # The caller gets one message, chosen in this order, and not the element round it.
        parts = ("command", "response", "greeting", "hello")
        for message in (each for part in parts for each in node if _envelope_part(each) == part):
            return [child for child in node if child is not message]
    lost = Lost(grammar)
    return [child for child in node if not lost.step(child).name]


def _names_no_verb(command: _Element, child: _Element, grammar: Grammar) -> bool:
    return child.getprevious() is None and not any(grammar.start.after(str(c.tag)) for c in command)


def _with_namespace(node: _Element) -> str:
    namespace = split(str(node.tag))[0]
    if namespace in NAMESPACES:
        parent = node.getparent()
        if parent is None or NAMESPACES[namespace].prefix or _envelope_part(parent):
            return f"<{name_of(node)}>"
    where = f"namespace {shorten(namespace)}" if namespace else "no namespace"
    return f"<{name_of(node)}> in {where}"
