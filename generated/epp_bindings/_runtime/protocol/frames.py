"""What commands, responses and greetings have in common, whatever the envelope's namespace."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, TypeVar, cast

from ..base import codes
from ..base.binding import Binding, class_name, lenient_result
from ..base.errors import REPAIRED, MissingElement
from ..base.limits import OWN_XML
from ..base.names import split
from ..base.namespaces import prefixed
from ..codec.extras import payloads
from ..document import open_document
from ..schema.bindings import Element, RawElement
from .payloads import read_partly, read_whole
from .results import FailedWithoutElement

E = TypeVar("E", bound=Binding)


class Frame(Binding):
    """One EPP message. Index it with an element's class to get that element."""

    __slots__ = ()
    __iter__ = None  # Otherwise Python would iterate through __getitem__.

    def _wrap(self) -> Element:
        """The `epp` element around this frame."""
        raise NotImplementedError

    def _elements(self) -> Iterable[object]:
        """Where `get` looks."""
        return ()

    def _candidates(self) -> Iterator[object]:
        yield from self._elements()
        yield from payloads(lenient_result(self).extras)

    @property
    def extra_elements(self) -> list[RawElement]:
        """The elements that the schemas have no place for, in order, if it was read leniently."""
        extras = lenient_result(self).extras
        return [
            RawElement._of_invalid_frame(each.text)
            for each in extras
            if not isinstance(each.place, str)
        ]

    def _matching(self, cls: type[Binding]) -> Iterator[Binding]:
        """The elements of a class, whether typed or raw."""
        if not (isinstance(cls, type) and issubclass(cls, Binding)):
            shown = class_name(cls if isinstance(cls, type) else type(cls))
            raise TypeError(f"a frame is searched by an element's class, not by {shown}")
        tag = getattr(cls, "_tag", None)
        for element in self._candidates():
            if isinstance(element, cls) or (
                tag and isinstance(element, RawElement) and _has_tag(element, tag)
            ):
                yield element

    def get(self, cls: type[E]) -> E | None:
        """The first element of this class, or `None`.

        Raises `InvalidFrame` if the element is there but too faulty to be typed; see `partial`.
        """
        for element in self._matching(cls):
            return self._typed(element, cls)
        return None

    def get_all(self, cls: type[E]) -> list[E]:
        """Every element of this class, in order."""
        return [self._typed(element, cls) for element in self._matching(cls)]

    def __getitem__(self, cls: type[E]) -> E:
        """The first element of this class. Raises `MissingElement` if there is none."""
        first = next(iter(self._elements()), None)  # The main element, which is what most ask for.
        if isinstance(first, Binding) and type(first) is cls:
            return first
        element = self.get(cls)
        if element is None:
            raise self._missing(cls)
        return element

    def partial(self, cls: type[E]) -> E | None:
        """The first element of this class, with `None` in each field that is missing or unreadable.

        That includes required fields, whatever their types say. The element's `problems` say what
        was wrong. `None` if there is no such element.
        """
        element = next(self._matching(cls), None)
        if element is None or isinstance(element, cls):
            return element
        return cast(E, read_partly(cast(RawElement, element), self))

    def _typed(self, element: Binding, cls: type[E]) -> E:
        if isinstance(element, cls):
            return element
        return cast(E, read_whole(cast(RawElement, element), self))

    def _missing(self, cls: type[Binding]) -> MissingElement:
        name = prefixed(getattr(cls, "_tag", cls.__name__))
        is_repaired = any(problem.found == REPAIRED for problem in self.problems)
        doubt = " that can be read; its XML was repaired, see problems" if is_repaired else ""
        return MissingElement(codes.MISSING, f"the frame has no <{name}>{doubt}")

    def __contains__(self, cls: type[Binding]) -> bool:
        """Whether such an element is there, even one that is too faulty to be typed."""
        return next(self._matching(cls), None) is not None


class BaseCommand(Frame):
    """What a client sends: a command or a hello."""

    __slots__ = ()
    verb: Any


class BaseResponse(Frame):
    """A server's answer to a command."""

    __slots__ = ()
    results: Any
    ok: Any

    def _missing(self, cls: type[Binding]) -> MissingElement:
        return super()._missing(cls) if self.ok else FailedWithoutElement(self)


class BaseGreeting(Frame):
    """What a server sends when a client connects, and in answer to a hello."""

    __slots__ = ()


def _has_tag(raw: RawElement, tag: str) -> bool:
    if split(tag)[1] not in raw.xml:
        return False
    return open_document(raw.xml, OWN_XML, forgiving=True)[0].tag == tag
