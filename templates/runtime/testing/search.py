"""Looks for a tree that breaks no rule. A rule is code, so changes can only be tried."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from copy import copy, deepcopy
from dataclasses import Field, fields
from itertools import count, islice
from typing import Any, NamedTuple

from ..base.binding import Binding, is_default
from ..base.codes import BAD_STRUCTURE
from ..base.errors import Problem
from ..base.names import XSI_TYPE
from ..codec.elements import read_declared
from ..codec.violations import report_violations
from ..codec.writer import Writer
from ..document.parsers import Node
from ..protocol.parsing import Envelope
from ..schema.bindings import Tagged
from ..schema.declarations import Declaration
from ..schema.locator import lineage
from ..schema.registry import find_element, type_of
from ..values import Simple
from .filling import PROBE, UNSET, Filler, Task, grow, is_made_up, place_of, tags_for

# Bounds on the search, since a schema or a rule may be impossible to satisfy.
_MOST_READINGS = 60
_MOST_ELEMENTS = 5_000
_MOST_TRIALS = 600


class PartialWriter(Writer):
    """Writes an object that lacks required fields."""

    last_attribute = ""

    def text(self, value: object, simple: Simple[Any], *, in_attribute: bool = False) -> str:
        return "" if value is None else super().text(value, simple, in_attribute=in_attribute)

    def attribute(self, name: str, value: object, simple: Simple[Any]) -> str:
        if value is ...:
            self.last_attribute = name
        return super().attribute(name, value, simple)


class Draft(NamedTuple):
    """A tree that has been filled in, and what is still wrong with it."""

    root: Node
    reading: Filler
    value: Any
    altered: list[str]
    """The given fields that were added to, or that read back as another field."""

    @property
    def faults(self) -> int:
        return len(self.reading.problems) + len(self.altered)


class Search:
    def __init__(
        self, declaration: Declaration, given: Binding, names: set[str], task: Task
    ) -> None:
        self._declaration = declaration
        self._given = given
        self._names = names
        self._task = task

    def run(self, root: Node) -> Draft:
        """The draft with the fewest faults."""
        best, trials = self._fill(root), 0
        while best.faults and not best.reading.changed:
            for draft in islice(self._variants(best), _MOST_TRIALS - trials):
                trials += 1
                if draft.faults < best.faults:
                    best = draft
                    break
            else:
                break
        return best

    def _fill(self, root: Node) -> Draft:
        task = self._task
        readings = count(1)
        while True:
            probes = list(root.iter(PROBE))
            nodes = list(root.iter())
            unset = [(node, key) for node in nodes for key, text in node.items() if text == UNSET]
            cx, frame = self._read(root)
            for probe in probes:
                if (parent := probe.getparent()) is not None:
                    parent.remove(probe)
            for node, key in unset:  # A reader takes any string without a word.
                if node.get(key) == UNSET and task.may_change(node, key):
                    task.put(node, key, next(iter(task.texts(node, key)), ""))
                    cx.changed = True
            if not (probes or cx.changed) or len(nodes) > _MOST_ELEMENTS:
                break
            if next(readings) == _MOST_READINGS:
                break
        if cx.changed:
            cx.problems.append(Problem(BAD_STRUCTURE, "the required elements nest without end"))
            cx.faulty.append(([*root, root][0], None))
        elif not cx.broken:
            report_violations(cx, frame._unwrap() if isinstance(frame, Envelope) else frame)
        value = frame if task.subject(root) is root else self._read(task.subject(root))[1]
        return Draft(root, cx, value, self._altered(value))

    def _read(self, root: Node) -> tuple[Filler, Any]:
        is_subject = root.tag == self._task.tag
        declaration = self._declaration if is_subject else find_element(str(root.tag))
        assert declaration
        cx = Filler(self._task)
        cx.rules = []
        return cx, read_declared(declaration, root, cx)

    def _altered(self, value: Any) -> list[str]:
        if isinstance(value, Tagged):
            value = value.value
        given = (each for each in fields(self._given) if each.name in self._names)
        sizes = ((each, _size(self._given, each), _size(value, each)) for each in given)
        # Texts that stand together in mixed content read back as one.
        return [each.name for each, was, now in sizes if now > was or (was and not now)]

    def _variants(self, best: Draft) -> Iterator[Draft]:
        """Drafts with one change, near a fault first, and then with changes in what was added."""
        subject = self._task.subject(best.root)
        near = [each for node, _ in best.reading.faulty[:1] for each in node.iter()]
        nodes = [
            node for node in dict.fromkeys([*near, *subject.iter()]) if subject in lineage(node)
        ]
        queue = deque([(best, nodes)])
        while queue:
            draft, nodes = queue.popleft()
            for node in filter(self._task.may_grow, nodes):
                for root, added in self._changes(draft, node):
                    yield (variant := self._fill(root))
                    if added:
                        queue.append((variant, [each for new in added for each in new.iter()]))

    def _changes(self, draft: Draft, node: Node) -> Iterator[tuple[Node, list[Node]]]:
        """Copies of the tree with one change to this node, each with the elements that it adds."""
        task = self._task
        has_text = place_of(node) in task.simples
        for key in [*[None] * has_text, *node.keys()]:
            if key != XSI_TYPE and task.may_change(node, key):
                for text in task.texts(node, key):
                    root, twin = _copy(node)
                    task.put(twin, key, text)
                    yield root, []
        for key in self._absent_attributes(draft, node):
            root, twin = _copy(node)
            twin.set(key, UNSET)
            yield root, [twin]
        if grammar := task.grammars.get(place_of(node)):
            for tag in (tag for name in grammar.names for tag in tags_for(name, grammar, node)):
                root, twin = _copy(node)
                # It may have to take the place of another branch of a choice.
                for kept in list(twin), [child for child in twin if not is_made_up(child)]:
                    if added := grow(twin, grammar, kept, tag):
                        yield root, added
                        break
        elif not has_text and not node.text and task.may_change(node, None):
            root, twin = _copy(node)
            twin.text = task.texts(node, None)[0]  # In case it is mixed content.
            yield root, []

    def _absent_attributes(self, draft: Draft, node: Node) -> Iterator[str]:
        """Those of an element that has rules. Only its writer knows their names."""
        for _, obj, owner in draft.reading.rules or ():
            if owner is node and (schema_type := type_of(type(obj))) and schema_type.writer:
                for each in fields(obj):
                    if is_made_up(node) or each.name not in self._names:
                        out, probe = PartialWriter(), copy(obj)
                        setattr(probe, each.name, ...)
                        schema_type.writer(probe, out, "probe", "")
                        if out.last_attribute and out.last_attribute not in node.attrib:
                            yield out.last_attribute


def _size(obj: object, declared: Field[Any]) -> int:
    """How many elements or attributes a field stands for."""
    value = getattr(obj, declared.name, None)
    if isinstance(value, list | tuple):
        return len(value)
    return int(value is not None and not is_default(declared, value))


def _copy(node: Node) -> tuple[Node, Node]:
    """A copy of the whole tree, and the node's twin in it."""
    original = lineage(node)[0]
    root = deepcopy(original)
    return root, list(root.iter())[list(original.iter()).index(node)]
