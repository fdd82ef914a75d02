"""Types a payload that lenient reading kept as raw XML: wholly if that is safe, or else in part."""

from __future__ import annotations

from collections.abc import Container, Iterable
from dataclasses import fields
from typing import Any

from ..base.binding import Binding, attach, class_name, lenient_result
from ..base.errors import DAMAGED, REPAIRED, InvalidFrame, Problem
from ..base.limits import OWN_XML
from ..base.names import SPACE
from ..document.parsers import Node
from ..schema.bindings import RawElement
from .parsing import read_leniently, read_tree_leniently


def read_whole(raw: RawElement, frame: Binding) -> Binding:
    """The typed element, or else `InvalidFrame` with the problems that kept it raw.

    An optional value that is left blank, such as `<exDate/>`, is absent. One that says something
    and cannot be read is never dropped here: `None` would misstate it.
    """
    timezone, repairs = lenient_result(frame).timezone, _repairs(raw, frame)
    root, element, cx = read_leniently(raw.xml, OWN_XML, timezone)
    problems = [*repairs, *(raw.problems or cx.problems)]
    if cx.broken:
        for node, attribute in cx.extras:
            if attribute and not node.get(attribute, "kept").strip(SPACE):
                del node.attrib[attribute]
            elif not attribute and _is_blank(node):
                _remove([node])
        element, cx = read_tree_leniently(root, OWN_XML, timezone)
    if cx.broken or repairs:
        name = "..." if element is None else class_name(type(element))
        raise InvalidFrame(problems, hint=f"partial({name}) gives the parts that can be read")
    return _with_problems(element, problems)


def read_partly(raw: RawElement, frame: Binding) -> Binding:
    """The typed element, with `None` for each value that is missing or cannot be read."""
    timezone, repairs = lenient_result(frame).timezone, _repairs(raw, frame)
    root, element, cx = read_leniently(raw.xml, OWN_XML, timezone)
    problems = [*repairs, *(raw.problems or cx.problems)]
    if _remove(cx.without_content):
        element, cx = read_tree_leniently(root, OWN_XML, timezone)
    if element is None:  # It is nested too deeply.
        raise InvalidFrame(problems)
    return _with_problems(forget_damaged(element) if repairs else element, problems)


def _with_problems(element: Binding, problems: list[Problem]) -> Binding:
    if problems:
        attach(element, lenient_result(element)._replace(problems=problems))
    return element


def _repairs(raw: RawElement, frame: Binding) -> list[Problem]:
    if DAMAGED not in raw.xml:
        return []
    return [each for each in frame.problems if each.found == REPAIRED]


def forget_damaged(value: Any, keep: Container[str] = ()) -> Any:
    """Puts `None` in place of each text that has a mark of repair, except in the fields to keep."""
    if isinstance(value, str):
        return None if DAMAGED in value else value
    if isinstance(value, list):
        value[:] = [forget_damaged(item, keep) for item in value]
    elif isinstance(value, dict):
        return {key: text for key, text in value.items() if DAMAGED not in text}
    elif isinstance(value, Binding) and not isinstance(value, RawElement):
        for name in (each.name for each in fields(value) if each.name not in keep):
            setattr(value, name, forget_damaged(getattr(value, name), keep))
    return value


def _is_blank(node: Node) -> bool:
    return not (len(node) or node.keys() or (node.text or "").strip(SPACE))


def _remove(nodes: Iterable[Node]) -> bool:
    removed = False
    for node in nodes:
        if (parent := node.getparent()) is not None:
            parent.remove(node)
            removed = True
    return removed
