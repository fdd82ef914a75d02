"""The base classes of elements, and the few bindings that no schema defines."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, ClassVar, TypeVar

from lxml import etree

from ..base.binding import Binding, class_name
from ..base.limits import OWN_XML
from ..base.package import make_public
from ..document import open_document

Text = TypeVar("Text", bound=str)


class Implied(str):
    """An attribute's default, standing in for an attribute that is absent. It is not written."""

    __slots__ = ()

    def __reduce__(self) -> tuple[Any, ...]:
        return implied, (str(self),)


_implied: dict[str, Any] = {}


def implied(default: Text) -> Text:
    """The one `Implied` with this text, which writers know by its identity."""
    found: Text = _implied.get(default) or _implied.setdefault(default, Implied(default))
    return found


class Element(Binding):
    """A binding that knows its element name, and so can fill a wildcard or be a document."""

    __slots__ = ()
    _tag: ClassVar[str]


class CheckExtension(Element):
    """An element that may extend a check command."""

    __slots__ = ()


class CreateExtension(Element):
    """An element that may extend a create command."""

    __slots__ = ()


class DeleteExtension(Element):
    """An element that may extend a delete command."""

    __slots__ = ()


class InfoExtension(Element):
    """An element that may extend an info command."""

    __slots__ = ()


class LoginExtension(Element):
    """An element that may extend a login command."""

    __slots__ = ()


class LogoutExtension(Element):
    """An element that may extend a logout command."""

    __slots__ = ()


class PollExtension(Element):
    """An element that may extend a poll command."""

    __slots__ = ()


class RenewExtension(Element):
    """An element that may extend a renew command."""

    __slots__ = ()


class TransferExtension(Element):
    """An element that may extend a transfer command."""

    __slots__ = ()


class UpdateExtension(Element):
    """An element that may extend an update command."""

    __slots__ = ()


class AnyExtension(
    CheckExtension,
    CreateExtension,
    DeleteExtension,
    InfoExtension,
    LoginExtension,
    LogoutExtension,
    PollExtension,
    RenewExtension,
    TransferExtension,
    UpdateExtension,
):
    """An element that may extend any command or response."""

    __slots__ = ()


class _AsRead(AnyExtension):
    """Holds the XML and the tag that a reader gave a raw element, apart from its fields."""

    __slots__ = ("_as_read",)
    _as_read: tuple[str, str | None]

    def _mark_as_read(self, xml: str, tag: str | None) -> None:
        """There is no tag if the frame had faults."""
        self._as_read = xml, tag


@dataclass(slots=True, eq=False, repr=False)
class RawElement(_AsRead):
    """An element kept as XML, because no schema covers it or it could not be typed."""

    xml: str

    @classmethod
    def _of_invalid_frame(cls, xml: str) -> RawElement:
        """For XML out of a frame with faults, which opens even where a user's own would not."""
        element = cls(xml)
        element._mark_as_read(xml, None)
        return element

    @property
    def tag(self) -> str:
        """The element's name, as `{namespace}name`."""
        return self._tag_as_read() or str(self.tree().tag)

    def _tag_as_read(self) -> str | None:
        """The tag, if the XML is still what was read from a well-formed frame."""
        xml, tag = getattr(self, "_as_read", ("", None))
        return tag if xml is self.xml else None

    def tree(self) -> etree._Element:
        """A fresh lxml copy of the element."""
        # What lenient reading let through, such as a namespace that is no URI, must open again.
        was_read = getattr(self, "_as_read", ("", None))[0] is self.xml
        return open_document(self.xml, OWN_XML, forgiving=was_read)[0]

    def __eq__(self, other: object) -> bool:
        """Prefixes and the order of attributes do not count."""
        if not isinstance(other, RawElement):
            return NotImplemented
        return self.xml == other.xml or self._content() == other._content()

    def _content(self) -> list[object]:
        return [(e.tag, dict(e.items()), e.text, e.tail, len(e)) for e in self.tree().iter()]

    def __repr__(self) -> str:
        # The XML may hold secrets that no schema marks.
        head = self.xml.lstrip()[:200].replace(">", " ").split()
        return f"RawElement({head[0].rstrip('/') if head else ''} ...>)"


@dataclass(slots=True, kw_only=True, repr=False)
class AnyContent(Binding):
    """The content of an element that the schema leaves untyped."""

    content: list[str | Element] = field(default_factory=list)
    any_attributes: dict[str, str] = field(default_factory=dict)


@dataclass(slots=True, kw_only=True, repr=False)
class Nil(Binding):
    """An element with `xsi:nil="true"`, and any other attributes that it has."""

    any_attributes: dict[str, str] = field(default_factory=dict)


@dataclass(slots=True, repr=False)
class Tagged(AnyExtension):
    """A named element whose own class cannot hold it: it is nil, or has an `xsi:type`."""

    tag: str
    value: Binding


def tag_of(element: Element) -> str:
    """An element's name, as `{namespace}name`."""
    if isinstance(element, RawElement | Tagged):
        return element.tag
    if not isinstance(element, Element):
        raise TypeError(f"only an element has a tag, not {class_name(type(element))}")
    return element._tag


make_public(AnyContent, Nil, RawElement, Tagged)
