"""Passwords that are too long for a login travel in the loginSec extension (RFC 8807)."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from ..._envelope import Command
from ..protocol.parsing import parse
from ..schema.bindings import Element, RawElement, tag_of
from ..schema.registry import find_element
from ..schema.rules import pick

URI = "urn:ietf:params:xml:ns:epp:loginSec-1.0"
NEEDED = (
    "A password of over 16 characters needs loginSec in the server's greeting, and in the package: "
    "epp-gen add login-sec"
)
_TAG = f"{{{URI}}}loginSec"
_PLACEHOLDER = "[LOGIN-SECURITY]"
_LONGEST_PLAIN = 16


def is_too_long(password: object) -> bool:
    return isinstance(password, str) and len(password) > _LONGEST_PLAIN


def move_long_passwords(login: dict[str, Any]) -> None:
    """Changes the arguments for a login, if they need it and the package has the extension."""
    long = {name: login[name] for name in ("pw", "new_pw") if is_too_long(login[name])}
    if long and (declaration := find_element(_TAG)):
        element, others = separate(login["extensions"])
        cls: Any = declaration.cls
        login["extensions"] = [replace(element or cls(), **long), *others]
        login["ext_uri"] = list(dict.fromkeys([*login["ext_uri"], URI]))
        login.update(dict.fromkeys(long, _PLACEHOLDER))


def new_password(login: Command) -> str | None:
    found: list[str] = pick(login, "login", "new_pw")
    if found == [_PLACEHOLDER]:
        found = pick(separate(login.extensions)[0], "new_pw") or found
    return found[0] if found else None


def without_passwords(extensions: Iterable[Any]) -> list[Any]:
    element, others = separate(extensions)
    if not pick(element, "user_agent"):
        return others
    return [replace(element, pw=None, new_pw=None), *others]


def separate(extensions: Iterable[Any]) -> tuple[Any, list[Any]]:
    """The loginSec element, or `None`, and the other extensions."""
    listed = list(extensions)
    for index, each in enumerate(listed):
        if isinstance(each, Element) and tag_of(each) == _TAG and find_element(_TAG):
            del listed[index]
            return parse(each.xml) if isinstance(each, RawElement) else each, listed
    return None, listed
