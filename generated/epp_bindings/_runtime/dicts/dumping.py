"""From a frame to a dict."""

from __future__ import annotations

from itertools import groupby
from typing import Any, TypeVar

from ..base.binding import Binding
from ..base.codes import BAD_STRUCTURE
from ..base.errors import InvalidFrame, Problem
from ..base.limits import OWN_XML
from ..base.names import XML_NAMESPACE, split
from ..base.namespaces import is_secret
from ..codec.writer import Write, Writer
from ..document import open_document
from ..document.parsers import Node
from ..document.redaction import redact
from ..protocol.serializing import serialize, write_frame
from ..schema.bindings import RawElement
from .keys import FORMAT, LENIENT, MASKED, ORDER, RAW, READ, TEXT, VERSION
from .loading import read_as_stored

T = TypeVar("T")
_Tags = tuple[object, ...]

_IN_LIST = "epp-gen.in-list"


def to_dict(frame: Binding, *, mask_secrets: bool = False) -> dict[str, Any]:
    """A frame, or any global element, as a dict that `json.dumps` takes and `from_dict` reads.

    With `mask_secrets`, passwords and authInfo are left out, and `from_dict` refuses the result.
    """
    xml, reading = _xml_of(frame)
    root = open_document(xml, OWN_XML, forgiving=True)[0]
    try:
        content = _Dump(_listed(frame), masks=mask_secrets).value(root, (root.tag,), {})
    except RecursionError:
        message = "the frame is nested too deeply for a dict"
        raise InvalidFrame([Problem(BAD_STRUCTURE, message)]) from None
    return {FORMAT: VERSION, **({READ: reading} if reading else {}), _key(root, None): content}


def _xml_of(frame: Binding) -> tuple[bytes | str, str | None]:
    """The frame's XML, and how that has to be read if it is not strictly."""
    if isinstance(frame, RawElement) and isinstance(frame.xml, str):
        return frame.xml, RAW
    if isinstance(frame, Binding) and frame.problems:
        return serialize(frame, check=False), LENIENT
    try:
        return serialize(frame), None
    except InvalidFrame:
        # A part of a leniently read frame has faults and no `problems` of its own.
        xml = serialize(frame, check=False)
        if read_as_stored(xml, LENIENT, OWN_XML) != frame:
            raise
        return xml, LENIENT


class _ListMarker(Writer):
    """Puts an attribute on each element that comes from a list field."""

    def each(
        self, write: Write[T], items: list[T], tag: str = "", xmlns: str = "", **_: Any
    ) -> str:
        return super().each(write, items, tag, f'{xmlns} {_IN_LIST}=""')


def _listed(frame: Binding) -> set[_Tags]:
    """The places where an element may repeat, so that a lone one there is in a list too."""
    if isinstance(frame, RawElement):
        return set()
    root = open_document(write_frame(frame, _ListMarker()), OWN_XML, forgiving=True)[0]
    return {
        tuple(step.tag for step in (node, *node.iterancestors()))
        for node in root.iterfind(f".//*[@{_IN_LIST}]")
    }


class _Dump:
    def __init__(self, listed: set[_Tags], *, masks: bool) -> None:
        self._listed = listed
        self._masks = masks

    def value(self, node: Node, tags: _Tags, outer: dict[str | None, str]) -> Any:
        """`tags` leads from the element up to the root; `outer` is its parent's prefixes."""
        scope = node.nsmap
        value: dict[str, Any] = {
            f"@xmlns:{prefix}" if prefix else "@xmlns": namespace
            for prefix, namespace in scope.items()
            if outer.get(prefix, "") != namespace
        }
        texts = [node.text or "", *(child.tail or "" for child in node)]
        if self._masks and _holds_secret(node, texts):
            return {**value, MASKED: True}
        for name, text in node.items():
            value[_attribute_key(name, scope)] = text
        if not value and not len(node):
            return texts[0]
        if any(texts):
            value[TEXT] = texts if len(node) else texts[0]
        return value | self._children(node, tags, scope)

    def _children(self, node: Node, tags: _Tags, scope: dict[str | None, str]) -> dict[str, Any]:
        order = [_key(child, node.prefix) for child in node]
        children: dict[str, Any] = {}
        for key, child in zip(order, node, strict=True):
            place = (child.tag, *tags)
            value = self.value(child, place, scope)
            if key not in children:
                children[key] = [value] if place in self._listed else value
            elif isinstance(children[key], list):
                children[key].append(value)
            else:
                children[key] = [children[key], value]
        if len(children) > 1:
            # Databases and `sort_keys` reorder keys, so the order cannot be left to them.
            runs = [key for key, _ in groupby(order)]
            children[ORDER] = " ".join(runs if len(runs) == len(children) else order)
        return children


def _key(node: Node, parent_prefix: str | None) -> str:
    local = split(str(node.tag))[1]
    return local if node.prefix == parent_prefix else f"{node.prefix or ''}:{local}"


def _attribute_key(name: str, scope: dict[str | None, str]) -> str:
    namespace, local = split(name)
    if not namespace:
        return f"@{local}"
    if namespace == XML_NAMESPACE:
        return f"@xml:{local}"
    prefix = next(prefix for prefix, bound in scope.items() if prefix and bound == namespace)
    return f"@{prefix}:{local}"


def _holds_secret(node: Node, texts: list[str]) -> bool:
    """An empty secret hides nothing, and one that only wraps others is masked further down."""
    own = "".join([*texts, *node.values()])
    if is_secret(str(node.tag)):
        spaces_count = not len(node)
        has_own = bool(node.keys() or (own if spaces_count else own.strip()))
        return has_own or not all(is_secret(str(child.tag)) for child in node)
    # A server may quote the faulty command in its message.
    return "<" in own and redact(own) != own
