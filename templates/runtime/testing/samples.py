"""Valid instances of any class, for tests.

The given fields are written as XML. `filling` adds what the schema requires, `search` changes what
was added until no rule is broken, and the result is read back.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import fields as fields_of
from dataclasses import replace
from inspect import signature
from typing import Any, TypeVar, cast

from lxml import etree

from ..._index import NAMESPACES
from ..base.binding import Binding, class_name
from ..base.errors import InvalidFrame, Problem
from ..base.limits import OWN_XML
from ..base.names import add_to_start_tag, join, split
from ..codec.elements import write_declared
from ..codec.marks import find_refusals, unmark_bare_names
from ..document import open_document
from ..document.parsers import Node
from ..schema.bindings import Tagged
from ..schema.declarations import Declaration, SchemaType
from ..schema.locator import lineage
from ..schema.registry import declaration_of, type_of
from .filling import PROBE, Spot, Task, place_of
from .search import Draft, PartialWriter, Search

B = TypeVar("B", bound=Binding)


def sample(cls: type[B], /, **fields: Any) -> B:
    """A valid instance with these fields, and with made-up values wherever else one is needed.

    The same call always gives the same result. Raises `InvalidFrame` if a given value is invalid,
    and `ValueError`, which names the field to pass, if no value can be found for one.
    """
    if not (isinstance(cls, type) and issubclass(cls, Binding)):
        shown = getattr(cls, "__name__", f"an instance of {type(cls).__name__}")
        raise TypeError(f"a sample is made of a generated class, not of {shown}")
    is_extension = getattr(cls, "verb", None) == "extension"
    if is_extension and "extension" not in fields:
        raise ValueError(f"sample({class_name(cls)}) cannot choose an element; pass extension=")
    declaration = declaration_of(cls) or _declare(type_of(cls))
    if declaration is None or is_extension:  # Such as Hello, which no schema defines.
        return cls(**fields)
    given = cls(**dict.fromkeys(_required(cls)) | fields)
    start = _write(declaration, given)
    task = Task(declaration.tag, [*start.keys(), *[None] * ("value" in fields)])
    search = Search(declaration, given, set(fields), task)
    missing = [each.name for each in fields_of(given) if each.name not in fields]
    draft = search.run(_in_frame(declaration, deepcopy(start)))
    if draft.faults and draft.root.tag != start.tag:
        draft = search.run(start)
    if draft.faults:
        raise _failure(draft, task, cls, missing)
    if declaration.schema_type.abstract or isinstance(draft.value, Tagged):
        return cast(B, draft.value)
    for name in missing:  # The caller's own values stay, and not what they read back as.
        setattr(given, name, getattr(draft.value, name, getattr(given, name)))
    return given


def _declare(schema_type: SchemaType | None) -> Declaration | None:
    """An element for a class that has none."""
    if schema_type is None:
        return None
    namespace, local = split(schema_type.name)
    name = re.sub(r"[^A-Za-z]|Type$", "", local) or "sample"
    return Declaration(join(namespace, name), schema_type.name)


def _required(cls: type[Binding]) -> Iterator[str]:
    return (name for name, each in signature(cls).parameters.items() if each.default is each.empty)


def _write(declaration: Declaration, given: Binding) -> Node:
    out, name = PartialWriter(), declaration.prefixed_name
    prefix = f":{name.partition(':')[0]}" if ":" in name else ""
    uri = out.escape(split(declaration.tag)[0], in_attribute=True)
    xmlns = declaration.xmlns if uri in declaration.xmlns else f' xmlns{prefix}="{uri}"'
    plain = replace(declaration, default=None, fixed=None)
    xml = write_declared(plain, given, out, name, xmlns) or f"<{name}{xmlns}/>"
    xml = unmark_bare_names(add_to_start_tag(xml, out.declarations()), out.bare_mark)
    root = open_document(xml, OWN_XML)[0]
    if out.refusals:
        raise _invalid([problem for _, problem in find_refusals(root, out)])
    etree.SubElement(root, PROBE)
    return root


def _in_frame(declaration: Declaration, node: Node) -> Node:
    """Puts an object's command in its frame, since some rules look at that."""
    is_object = NAMESPACES[split(declaration.tag)[0]].kind == "object"
    if declaration.local or not (is_object and declaration.verbs):
        return node
    uri = next(uri for uri, each in NAMESPACES.items() if each.kind == "envelope")
    root = etree.Element(join(uri, "epp"))
    command = etree.SubElement(root, join(uri, "command"))
    verb = etree.SubElement(command, join(uri, declaration.verbs[0]))
    if declaration.verbs[0] == "transfer":
        verb.set("op", "request")  # The operation that needs most.
    verb.append(node)
    return root


def _failure(draft: Draft, task: Task, cls: type, missing: list[str]) -> Exception:
    call = f"sample({class_name(cls)})"
    if not draft.reading.problems:
        cause = f"found no valid instance with {draft.altered[0]} as it was given"
        return ValueError(f"{call} {cause}; change it, or pass the fields that go with it")
    problems = draft.reading.problems
    spot = draft.reading.faulty[0]
    if task.may_change(*spot) and (names := _fields_at(spot, task, missing)):
        hint = " or ".join(f"{name}=" for name in names)
        return ValueError(f"{call} found no valid value; pass {hint}. {problems[0].message}")
    error = _invalid(problems)
    if missing and problems[0].rule:
        error.add_note(f"If the rule is about another field too, pass it: {', '.join(missing)}.")
    return error


def _fields_at(spot: Spot, task: Task, missing: list[str]) -> list[str]:
    """Those of the missing fields that a fault at this spot may be in."""
    node, attribute = spot
    if step := (attribute if node.getparent() is None else lineage(node)[1].tag):
        letters = re.sub(r"[\W_]", "", split(str(step))[1]).lower()
        spelt = (letters, f"{letters}attr")
        return [name for name in missing if name.replace("_", "") in spelt][:1] or missing
    return ["value"] if place_of(node) in task.simples else []


def _invalid(problems: list[Problem]) -> InvalidFrame:
    return InvalidFrame(replace(problem, line=None) for problem in problems)
