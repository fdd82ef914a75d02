"""Checks of what RFC 5730-5733 say about commands, results and statuses."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...._index import NAMESPACES
from ...base.codes import ACK_TO_DEQUEUE, FIRST_FAILURE, NO_MESSAGES
from ...base.names import split
from ...base.namespaces import prefixed
from ...schema.bindings import AnyContent, Element, Tagged, tag_of
from ...schema.registry import CLASSES, declaration_of, find_element
from ..frames import BaseCommand
from ._inspection import quoted

_MESSAGE_PARTS = {"qDate": "q_date", "msg": "msg"}
_ACTIONS = ("Create", "Delete", "Renew", "Transfer", "Update")
# Classes that have passed, each with a kind and a verb. The schemas bound this, and frames cannot.
_fitting: set[tuple[type, str, str | None]] = set()


def fits_verb(element: object, *, kind: str, frame: object) -> str | None:
    """An element goes with its frame, as the `object` or as an `extension`.

    One that no schema covers passes, and a schema's kind counts only if its settings state it.
    """
    verb = frame.verb if isinstance(frame, BaseCommand) else None
    if (type(element), kind, verb) in _fitting:
        return None
    declaration = CLASSES.get(type(element))
    if declaration is None and isinstance(element, Element):
        is_tagged = isinstance(element, Tagged)
        declaration = find_element(tag_of(element)) if is_tagged else declaration_of(type(element))
    if declaration is None:
        return None
    schema = NAMESPACES.get(split(declaration.tag)[0])
    if schema and schema.kind != kind and not schema.inferred:
        return f"<{prefixed(declaration.tag)}> is of an {schema.kind} schema"
    if verb and declaration.verbs is not None and verb not in declaration.verbs:
        return f"<{prefixed(declaration.tag)}> does not go with <{verb}>"
    if type(element) in CLASSES:
        _fitting.add((type(element), kind, verb))
    return None


def given_for_op(value: object, *, op: str, frame: object) -> str | None:
    """The value is there if the transfer or poll has this operation."""
    if value in (None, "") and getattr(frame, "op", None) == op:
        return f'a value that op="{op}" needs is missing'
    return None


def no_content(marker: object) -> str | None:
    """An element that the schema leaves untyped has no text and no children."""
    return "there is content" if isinstance(marker, AnyContent) and marker.content else None


def lone_success(codes: Sequence[object]) -> str | None:
    """A result code of success has no other beside it."""
    if len(codes) > 1:
        for code in codes:
            if isinstance(code, int) and code < FIRST_FAILURE:
                return f"the success {code} is one of {len(codes)} results"
    return None


def queue_with_message(codes: Sequence[object], queue: object) -> str | None:
    """A response that delivers a queued message describes the queue."""
    if queue is None and ACK_TO_DEQUEUE in codes:
        return f"the result is {ACK_TO_DEQUEUE}, and there is no <msgQ>"
    return None


def whole_message(codes: Sequence[object], queue: object) -> str | None:
    """A response that delivers a queued message has its date and its text."""
    if queue is not None and ACK_TO_DEQUEUE in codes:
        for name, field in _MESSAGE_PARTS.items():
            if getattr(queue, field, True) is None:
                return f"the result is {ACK_TO_DEQUEUE}, and <msgQ> has no <{name}>"
    return None


def no_message(codes: Sequence[object], queue: object) -> str | None:
    """Any other response gives no message's date or text."""
    if queue is not None and ACK_TO_DEQUEUE not in codes and NO_MESSAGES not in codes:
        for name, field in _MESSAGE_PARTS.items():
            if getattr(queue, field, None) is not None:
                return f"the result is not {ACK_TO_DEQUEUE}, and <msgQ> has a <{name}>"
    return None


def no_empty_queue(codes: Sequence[object], queue: object) -> str | None:
    """A response that says that there are no messages describes no queue."""
    if queue is not None and NO_MESSAGES in codes:
        return f"the result is {NO_MESSAGES}, and there is a <msgQ>"
    return None


def no_commands_part(element: object) -> str | None:
    """An element is not an object's or an extension's element for one of the standard commands."""
    declaration = declaration_of(type(element))
    if declaration and declaration.verbs:
        schema = NAMESPACES[split(declaration.tag)[0]]
        if schema.kind == "object" or not schema.inferred:
            return f"<{prefixed(declaration.tag)}> belongs in <{declaration.verbs[0]}>"
    return None


def client_status(status: str) -> str | None:
    """A status is one that a client may add and remove."""
    return None if status.startswith("client") else f"{quoted(status)} is the server's to set"


def compatible_statuses(statuses: Iterable[object], *, beside_ok: Iterable[str] = ()) -> str | None:
    """`ok` stands alone but for `beside_ok`, and a pending action alone and unprohibited."""
    present = set(statuses)
    if len(present) < 2:
        return None
    if "ok" in present and (others := present.difference(["ok"], beside_ok)):
        return f"'ok' is combined with {min(map(quoted, others))}"
    pending = [action for action in _ACTIONS if f"pending{action}" in present]
    if len(pending) > 1:
        return f"'pending{pending[0]}' is combined with 'pending{pending[1]}'"
    for action in pending:
        for prohibition in (f"client{action}Prohibited", f"server{action}Prohibited"):
            if prohibition in present:
                return f"'pending{action}' is combined with {prohibition!r}"
    return None
