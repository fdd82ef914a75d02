"""The types whose values are text."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache
from typing import Any, TypeAlias

from ..base.codes import MALFORMED
from ..base.names import XML_NAMESPACE
from .failures import InvalidValue, UnwritableValue, wrong_type
from .kind import Kind, Namespaces, Qualify

Rule: TypeAlias = Callable[[str], object]


@cache
def _language() -> Rule:
    return re.compile(r"[a-zA-Z]{1,8}+(?:-[a-zA-Z0-9]{1,8}+)*").fullmatch


def _uri() -> Rule:
    from .uris import is_uri  # For start-up time.

    return is_uri


def _name(template: str) -> Callable[[], Rule]:
    """A rule for XML names. The full classes are slow to compile, and most names are ASCII."""

    @cache
    def wide() -> Rule:
        from .name_characters import FIRST, LATER  # For start-up time.

        return re.compile(template.format(first=FIRST, later=LATER)).fullmatch

    @cache
    def rule() -> Rule:
        narrow = re.compile(template.format(first="A-Za-z_", later=r"0-9.\-")).fullmatch
        return lambda text: narrow(text) if text.isascii() else wide()(text)

    return rule


_never = re.compile("(?!)").match
_ncname = _name("[{first}][{first}{later}]*+")


class Text(Kind):
    unit: str | None = "character"

    def __init__(
        self,
        expected: str = "text",
        make_rule: Callable[[], Rule] | None = None,
        white_space: str = "collapse",
    ) -> None:
        self.expected = expected
        self.white_space = white_space
        self._make_rule = make_rule

    def rule(self) -> Rule | None:
        return self._make_rule() if self._make_rule else None

    def read(self, text: str, nsmap: Namespaces) -> str:
        if self._make_rule and not self._make_rule()(text):
            raise self.malformed(text)
        return text

    def write(self, value: object, qualify: Qualify) -> str:
        if not isinstance(value, str):
            raise wrong_type("a str", value)
        return str.__str__(value)

    spell = write

    def with_spelling(self, value: Any, text: str) -> Any:
        return value


class QualifiedName(Text):
    """Values are `{namespace}local`, or `local` for a name in no namespace."""

    unit = None

    def read(self, text: str, nsmap: Namespaces) -> str:
        prefix, colon, local = text.rpartition(":")
        is_name = _ncname()
        if not is_name(local) or (colon and not is_name(prefix)):
            raise self.malformed()
        namespace = XML_NAMESPACE if prefix == "xml" else (nsmap or {}).get(prefix or None)
        if prefix and not namespace:
            raise InvalidValue(MALFORMED, "a name whose prefix is declared", "an undeclared prefix")
        return f"{{{namespace}}}{local}" if namespace else local

    def read_declared(self, text: str) -> str:
        return text.removeprefix("{}")

    def write(self, value: object, qualify: Qualify) -> str:
        text = super().write(value, qualify)
        namespace, local = split_name(text)
        if not _ncname()(local):
            raise UnwritableValue("a name such as {namespace}local", "other text")
        if not namespace:
            return local
        if namespace == XML_NAMESPACE:
            return f"xml:{local}"
        if qualify is None:
            raise UnwritableValue("a name in no namespace", "a namespace that has no prefix here")
        return qualify(text)

    spell = write


def split_name(name: str) -> tuple[str, str]:
    namespace, brace, local = name.rpartition("}")
    return (namespace[1:], local) if brace and name[0] == "{" else ("", name)


_NO_COLON = Text("an XML name without a colon", _ncname)
_QUALIFIED = QualifiedName("a qualified name such as prefix:local")

KINDS: dict[str, Kind] = {
    "anySimpleType": Text(white_space="preserve"),
    "string": Text(white_space="preserve"),
    "normalizedString": Text(white_space="replace"),
    "token": Text(),
    "language": Text("a language tag such as en or en-GB", _language),
    "anyURI": Text("a URI", _uri),
    "NMTOKEN": Text("an XML name token", _name("[:{first}{later}]++")),
    "Name": Text("an XML name", _name("[:{first}][:{first}{later}]*+")),
    "NCName": _NO_COLON,
    "ID": _NO_COLON,
    "IDREF": _NO_COLON,
    # Only a DOCTYPE can declare one, so no text is valid.
    "ENTITY": Text("the name of an unparsed entity, which a frame cannot declare", lambda: _never),
    "QName": _QUALIFIED,
    "NOTATION": _QUALIFIED,
}
