"""What commands, responses and greetings have in common, whatever the envelope's namespace."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, TypeVar, cast

from ..base import codes
from ..base.binding import Binding, extras_of
from ..base.errors import InvalidFrame, MissingElement
from ..base.limits import OWN_XML
from ..base.names import split
from ..base.namespaces import prefixed
from ..codec.extras import payloads
from ..document import open_document
from ..schema.bindings import Element, RawElement
from .parsing import retype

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
        yield from payloads(extras_of(self))

    def _matching(self, cls: type[Binding]) -> Iterator[Binding]:
        """The elements of a class, whether typed or raw."""
        if not (isinstance(cls, type) and issubclass(cls, Binding)):
            shown = getattr(cls, "__name__", type(cls).__name__)
            raise TypeError(f"a frame is searched by an element's class, not by {shown}")
        tag = getattr(cls, "_tag", None)
        for element in self._candidates():
            if isinstance(element, cls) or (
                tag and isinstance(element, RawElement) and _has_tag(element, tag)
            ):
                yield element

    def get(self, cls: type[E]) -> E | None:
        """The first element of this class, or `None`.

        Raises `InvalidFrame` if the element is there but too faulty to be typed.
        """
        return next((_typed(element, cls) for element in self._matching(cls)), None)

    def get_all(self, cls: type[E]) -> list[E]:
        """Every element of this class, in order."""
        return [_typed(element, cls) for element in self._matching(cls)]

    def __getitem__(self, cls: type[E]) -> E:
        """The first element of this class. Raises `MissingElement` if there is none."""
        element = self.get(cls)
        if element is None:
            name = prefixed(getattr(cls, "_tag", cls.__name__))
            raise MissingElement(codes.MISSING, f"the frame has no <{name}>")
        return element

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


def _has_tag(raw: RawElement, tag: str) -> bool:
    if split(tag)[1] not in raw.xml:
        return False
    return open_document(raw.xml, OWN_XML, forgiving=True)[0].tag == tag


def _typed(element: Binding, cls: type[E]) -> E:
    if isinstance(element, cls):
        return element
    raw = cast(RawElement, element)
    try:
        return cast(E, retype(raw))
    except InvalidFrame:
        from .recovery import read_without_blanks  # For start-up time.

        if (typed := read_without_blanks(raw)) is None:
            raise
        return cast(E, typed)
