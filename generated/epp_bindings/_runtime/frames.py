"""What commands, responses and greetings have in common, whatever the envelope's namespace."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TypeVar, cast

from . import errors
from .bindings import Binding, Element, RawElement, tag_of
from .errors import MissingElement
from .reading import retype
from .registry import prefixed

E = TypeVar("E", bound=Element)


class Frame(Binding):
    """One EPP message. Index it with an element's class to get that element."""

    __slots__ = ()
    __iter__ = None  # Else Python would iterate through __getitem__.

    def _wrap(self) -> Element:
        """The `epp` element round this frame."""
        raise NotImplementedError

    def _elements(self) -> Iterable[object]:
        """Where `get` looks."""
        return ()

    def _matching(self, cls: type[E]) -> Iterable[E]:
        wanted = getattr(cls, "_tag", None)
        for element in self._elements():
            if isinstance(element, cls):
                yield element
            elif isinstance(element, RawElement) and tag_of(element) == wanted:
                yield cast(E, retype(element))

    def get(self, cls: type[E]) -> E | None:
        """The first element of this class, or `None`.

        Raises `InvalidFrame` if the element is there but too faulty to be typed.
        """
        return next(iter(self._matching(cls)), None)

    def get_all(self, cls: type[E]) -> list[E]:
        """Every element of this class, in order."""
        return list(self._matching(cls))

    def __getitem__(self, cls: type[E]) -> E:
        """The first element of this class. Raises `MissingElement` if there is none."""
        element = self.get(cls)
        if element is None:
            name = prefixed(getattr(cls, "_tag", cls.__name__))
            raise MissingElement(errors.MISSING, f"the frame has no <{name}>")
        return element

    def __contains__(self, cls: type[Element]) -> bool:
        return self.get(cls) is not None
