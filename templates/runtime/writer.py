"""What the generated writers call when a quick test in line does not settle a value.

A writer does not explain faults. When a check fails, or is one that only a reader can make, it
sets `recheck` and writes on; the XML is then read back, which finds and words every problem.
"""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias, TypeVar

from .bindings import Binding
from .names import XML_NAMESPACE, XSI, split
from .values import BadValue, Simple, Unwritable, note_of

if TYPE_CHECKING:
    from .rules import Check

T = TypeVar("T")
Write: TypeAlias = Callable[[T, "Writer", str, str], str]
"""Takes a value, the writer, the element's prefixed name and its namespace declarations."""

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_IN_TEXT = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"}
_TEXT_ESCAPES = str.maketrans(_IN_TEXT)
_ATTRIBUTE_ESCAPES = str.maketrans(_IN_TEXT | {'"': "&quot;", "\n": "&#10;", "\t": "&#9;"})


def is_token(text: str) -> bool:
    """Text that needs no escaping, and that no white-space rule would change."""
    return text.isalnum() or (
        text.isprintable()
        and not ("&" in text or "<" in text or ">" in text or '"' in text)
        and (" " not in text or "  " not in f" {text} ")
    )


def is_line(text: str) -> bool:
    """The same, for types that keep their spaces."""
    return text.isprintable() and not ("&" in text or "<" in text or ">" in text or '"' in text)


class Refusal(NamedTuple):
    """A value that has no XML form at all."""

    found: str
    expected: str


class Writer:
    """The state of writing one frame. The defaults are on the class, to keep that cheap."""

    recheck = False
    rules: list[tuple[Check, Any]] | None = None
    """The prose rules that are due once the frame is whole; `None` if rules are off."""
    refusals: tuple[Refusal, ...] | list[Refusal] = ()
    prefixes: Mapping[str, str] = {}
    """Namespaces of attributes and values, to be declared on the root element."""
    bare_mark = ""
    """Stands before each value with a QName in no namespace, once there is one."""
    verbatim: Callable[[str], str] = str
    """Wraps each element whose white space is content, so that indenting passes over it."""

    @cached_property
    def mark(self) -> str:
        """Stands before a refusal's number in the XML, so that its place can be found."""
        return f"refused-{os.urandom(8).hex()}-"

    def refuse(self, found: str, expected: str) -> str:
        if not isinstance(self.refusals, list):
            self.refusals = []
        self.recheck = True
        self.refusals.append(Refusal(found, expected))
        return f"{self.mark}{len(self.refusals) - 1}."

    def misfit(self, value: object, expected: type | str, tag: str, xmlns: str) -> str:
        """Stands for an element whose value is absent or of the wrong class."""
        if value is None:
            self.recheck = True
            return ""
        if isinstance(expected, type):
            expected = _class_name(expected)
        refusal = self.refuse(_class_name(type(value)), expected)
        return element(tag, xmlns, refusal) if tag else refusal

    def escape(self, text: str, *, in_attribute: bool = False) -> str:
        if is_line(text):
            return text
        if bad := _NOT_XML.search(text):
            return self.refuse(f"the character U+{ord(bad[0]):04X}", "text that XML can hold")
        return text.translate(_ATTRIBUTE_ESCAPES if in_attribute else _TEXT_ESCAPES)

    def text(self, value: object, simple: Simple[Any], *, in_attribute: bool = False) -> str:
        try:
            text = simple.format(value, self.qualify)
        except Unwritable as error:
            return self.refuse(error.found, error.expected)
        if simple.needs_namespaces:
            text = self._mark_bare(text)
        elif simple.is_id:
            self.recheck = True
        else:
            try:
                simple.parse(text)
            except BadValue:
                self.recheck = True
        return self.escape(text, in_attribute=in_attribute)

    def attribute(self, name: str, value: object, simple: Simple[Any]) -> str:
        if value is None:
            self.recheck = True
            return ""
        return f' {self.qualify(name)}="{self.text(value, simple, in_attribute=True)}"'

    def leaf(self, value: object, simple: Simple[Any], tag: str, xmlns: str) -> str:
        if value is None:
            return self.misfit(value, "", tag, xmlns)
        if isinstance(note_of(value), Binding):
            from .derivation import write_retyped_leaf

            return write_retyped_leaf(value, simple, self, tag, xmlns)
        return element(tag, xmlns, self.text(value, simple))

    def each(
        self,
        write: Write[T],
        items: list[T],
        tag: str = "",
        xmlns: str = "",
        least: int = 0,
        most: int | None = None,
    ) -> str:
        if type(items) is not list and not isinstance(items, list | tuple):
            return self.misfit(items, "a list", tag, xmlns)
        if len(items) < least or (most is not None and len(items) > most):
            self.recheck = True
        xml = ""
        for item in items:
            # Nothing is written for None, and an item must not vanish in silence.
            xml += write(item, self, tag, xmlns) or self.refuse("None in a list", "a value")
        return xml

    def qualify(self, name: str) -> str:
        """The prefixed form of an attribute's name or of a QName value."""
        namespace, local = split(name)
        if not namespace:
            return local
        if namespace == XML_NAMESPACE:
            return f"xml:{local}"
        if namespace not in self.prefixes:
            prefix = "xsi" if name.startswith(XSI) else f"ns{len(self.prefixes) + 1}"
            self.prefixes = {**self.prefixes, namespace: prefix}
        return f"{self.prefixes[namespace]}:{local}"

    def qualify_all(self, names: str) -> str:
        return self._mark_bare(" ".join(map(self.qualify, names.split(" "))))

    def _mark_bare(self, names: str) -> str:
        self.recheck = True
        if all(":" in name for name in names.split()):
            return names
        self.bare_mark = f"{self.mark}bare-"
        return self.bare_mark + names

    def declarations(self) -> str:
        return "".join(
            f' xmlns:{prefix}="{self.escape(namespace, in_attribute=True)}"'
            for namespace, prefix in self.prefixes.items()
        )


def element(tag: str, attributes: str, content: str) -> str:
    return f"<{tag}{attributes}>{content}</{tag}>" if content else f"<{tag}{attributes}/>"


def _class_name(cls: type) -> str:
    module = cls.__module__.rpartition(".")[2]
    own = issubclass(cls, Binding) and module != "bindings"
    return f"{module}.{cls.__name__}" if own else cls.__name__
