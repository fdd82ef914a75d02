"""What the envelope's builders and members need, in an envelope of any namespace."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import fields
from typing import Any, TypeVar, cast

from ..base import codes
from ..base.binding import Binding, class_name, lenient_result
from ..base.codes import RESULT_TEXTS, SUCCESSES
from ..base.errors import EppError, InvalidFrame, Problem
from ..base.limits import OWN_XML
from ..base.names import split
from ..codec.writer import Writer
from ..schema.bindings import Element, RawElement, tag_of
from ..schema.registry import CLASSES, declaration_of
from ..schema.rules import pick
from .frames import Frame
from .parsing import read_strictly
from .results import NO_ELEMENT, Reason, failures
from .serializing import serialize
from .validation import checked, validate

R = TypeVar("R")

_NO_TRID = "<trID><clTRID>to be set</clTRID><svTRID>to be set</svTRID></trID>"


def with_codes(results: list[R]) -> list[R]:
    """The list itself, unless lenient reading left a result whose code could not be read."""
    coded = [each for each in results if getattr(each, "code", None) is not None]
    return results if len(coded) == len(results) else coded


def write_failure(namespace: str, error: EppError, sv_trid: str, cl_trid: str | None) -> Frame:
    if not isinstance(error, EppError):
        found = f"{type(error).__module__}.{type(error).__name__}"
        raise TypeError(f"an error response is made from an EppError, not {found}")
    results = list(failures(error, _masked(error.element)))
    try:
        frame = _response_of(namespace, results)
    except InvalidFrame:  # An edited envelope may have no place for the reasons.
        frame = _response_of(namespace, [(code, []) for code, _ in results])
    frame.tr_id.sv_trid = sv_trid
    frame.tr_id.cl_trid = cl_trid or error.cl_trid
    if cl_trid is None and validate(frame):
        frame.tr_id.cl_trid = None  # It came from a faulty frame, and must not spoil the answer.
    answer: Frame = checked(frame)
    return answer


def with_unhandled(namespace: str, result: R, elements: list[Element]) -> R:
    """The result, with elements that the client did not log in for (RFC 9038 §3)."""
    reasons = []
    for element in elements:
        if not isinstance(element, Element):
            raise bad_argument(class_name(type(element)), "an element")
        reasons.append(Reason(NO_ELEMENT, f"{split(tag_of(element))[0]} not in login services"))
    given: Any = result
    extended = _response_of(namespace, [(SUCCESSES.start, reasons)]).result[0]
    extended.code, extended.msg = given.code, given.msg
    for detail, element in zip(pick(extended, "ext_value"), elements, strict=True):
        detail.value.content = [element]
    return cast(R, extended)


def _response_of(namespace: str, results: Iterable[tuple[int, list[Reason]]]) -> Any:
    """Builds a response as XML and reads that, which suits a registry's edited envelope too."""
    out, xml = Writer(), ""
    for code, reasons in results:
        details = "".join(
            f"<extValue><value>{element}</value><reason>{out.escape(text)}</reason></extValue>"
            for element, text in reasons
        )
        xml += f'<result code="{code}"><msg>{RESULT_TEXTS[code]}</msg>{details}</result>'
    xmlns = out.escape(namespace, in_attribute=True)
    xml = f'<epp xmlns="{xmlns}"><response>{xml}{_NO_TRID}</response></epp>'
    return read_strictly(xml, OWN_XML, rules=False)[1]


def _masked(element: Binding | None) -> str:
    if element is None:
        return NO_ELEMENT
    from ..document.redaction import redact  # For start-up time.

    try:
        xml = serialize(element, check=False).decode()
    except InvalidFrame:  # Such as a login's body, which has no name. The answer matters more.
        return NO_ELEMENT
    return redact(xml.partition("?>")[2].lstrip())


def bad_argument(found: str, expected: str) -> InvalidFrame:
    message = f"got {found}; expected {expected}"
    return InvalidFrame([Problem(codes.BAD_STRUCTURE, message, found=found, expected=expected)])


def refuse_extras(*elements: Binding) -> None:
    """An element that was read leniently by itself would lose its unknown parts in a command."""
    for element in elements:
        if (read := lenient_result(element)).extras:
            hint = "pass dataclasses.replace(element) to leave that out, or use send_xml"
            raise InvalidFrame(read.problems, hint=hint)


def default_verb(element: Element) -> str | None:
    if not isinstance(element, Element):
        raise bad_argument(class_name(type(element)), "an object's element")
    declaration = CLASSES.get(type(element)) or declaration_of(type(element))
    return declaration.verbs[0] if declaration and declaration.verbs else None


def first_binding(*values: object) -> Binding | None:
    return next((value for value in values if isinstance(value, Binding)), None)


def elements_of(holder: object) -> list[Element]:
    """What fills a wildcard, whose type `xsi:type` may have restricted to one element or none."""
    held = getattr(holder, "any", None)
    return held if isinstance(held, list) else pick(holder, "any")


def operation_of(*branches: Any) -> str | None:
    return next((branch.op for branch in branches if branch), None)


def cl_trid_in(value: object) -> str | None:
    """The first clTRID in a protocol extension, which has no fixed place for one."""
    if isinstance(value, RawElement):
        return next((node.text for node in value.tree().iter("{*}clTRID")), None)
    inner: Iterable[object] = value if isinstance(value, list) else ()
    if isinstance(value, Binding):
        own = getattr(value, "cl_trid", None)
        if isinstance(own := getattr(own, "value", own), str):
            return own
        inner = (getattr(value, each.name) for each in fields(value))
    return next(filter(None, map(cl_trid_in, inner)), None)
