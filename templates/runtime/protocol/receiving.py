"""Reads what the other party sent: a command strictly, and a reply as far as is safe."""

from __future__ import annotations

from collections.abc import Iterable
from datetime import tzinfo

from ..._index import RuleId
from ..base import codes
from ..base.binding import Binding, attach, lenient_result
from ..base.errors import InvalidFrame, Problem
from ..base.limits import Limits
from ..base.names import split
from ..document.parsers import Node
from ..schema.locator import Locator, name_of, without_children
from .envelope_repair import repair_envelope
from .frames import BaseCommand, BaseGreeting, BaseResponse, Frame
from .parsing import Data, cl_trid_of, read_leniently, read_strictly, read_tree_leniently
from .payloads import forget_damaged
from .validation import known_rules

# Text for people is kept, with its marks of repair. These fields hold it.
_FREE_TEXT_FIELDS = ("msg", "content", "value", "ext_value", "sv_id")


def read_command(
    data: Data, limits: Limits, skip_rules: Iterable[RuleId], also: type | None = None
) -> Binding:
    """A command or a hello, or an `epp` element of the class `also` with a protocol extension."""
    root, frame, _ = read_strictly(data, limits, rules=True, skip=known_rules(skip_rules))
    if isinstance(frame, BaseCommand):
        return frame
    is_extension = root.find("{*}extension") is not None
    if is_extension and type(frame) is also:
        return frame
    code = codes.UNKNOWN_COMMAND if is_extension else codes.BAD_STRUCTURE
    raise InvalidFrame([_another_frame(root, "a command", code)], cl_trid=cl_trid_of(root))


def read_reply(
    namespace: str, data: Data, limits: Limits, timezone: tzinfo | None, expected: str
) -> Frame:
    """A response, or a greeting if `expected` is "a greeting", with its faults in `problems`."""
    if timezone is not None and not isinstance(timezone, tzinfo):
        found = type(timezone).__name__
        raise TypeError(f"timezone is a tzinfo, such as ZoneInfo('Europe/London'), not {found}")
    damaged: set[Node] = set()
    ill_formed = None
    try:
        root, frame, cx = read_leniently(data, limits, timezone)
    except InvalidFrame as error:
        from .ill_formed import open_repaired  # For start-up time.

        if not (repaired := open_repaired(data, limits)):
            raise
        ill_formed, (root, repairs, damaged) = error, repaired
        frame, cx = read_tree_leniently(root, limits, timezone, [], damaged)
        cx.problems[:0] = *error.problems, *repairs
    problems = cx.problems
    if problems:
        own = split(str(root.tag))[0] if isinstance(frame, Frame) else namespace
        if repair_envelope(root, own):
            frame, cx = read_tree_leniently(root, limits, timezone, problems, damaged)
        problems = list(dict.fromkeys(cx.problems))[: limits.max_problems + 1]
        if frame is not None:
            attach(frame, lenient_result(frame)._replace(problems=problems))
        if damaged:
            forget_damaged(frame, keep=_FREE_TEXT_FIELDS)
    if isinstance(frame, BaseResponse):
        if not cx.broken or frame.results:
            return frame
    elif isinstance(frame, BaseGreeting) and expected == "a greeting":
        return frame
    elif isinstance(frame, Frame) or not cx.broken:
        problems = [_another_frame(root, expected), *problems]
    raise ill_formed or InvalidFrame(problems, cl_trid=cl_trid_of(root))


def _another_frame(root: Node, expected: str, code: int = codes.BAD_STRUCTURE) -> Problem:
    node = root[0] if name_of(root) == "epp" and len(root) else root
    found = f"<{name_of(node)}>"
    message = f"the frame is {found}; expected {expected}"
    path, element = Locator().path(node), without_children(node, with_values=False)
    return Problem(code, message, path, node.sourceline, found, expected, element=element)
