"""Builds a login from a client's settings and the server's greeting (RFC 5730 §2.9.1.1)."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from ..._envelope import Command, Greeting, login
from ..._index import EXTENSION_URIS, OBJECT_URIS
from ..base.errors import InvalidFrame
from ..schema.bindings import LoginExtension
from ..schema.rules import pick
from .errors import ClientError


@dataclass(kw_only=True, repr=False)
class Account:
    """Who logs in, and with what. `None` leaves it to the greeting."""

    cl_id: str
    pw: str
    new_pw: str | None
    lang: str | None
    obj_uri: list[str] | None
    ext_uri: list[str] | None
    extensions: list[LoginExtension]

    def login_command(self, greeting: Greeting) -> Command:
        shared_extensions = [uri for uri in EXTENSION_URIS if uri in greeting.ext_uris]
        build = partial(
            login,
            self.cl_id,
            self.pw,
            new_pw=self.new_pw,
            obj_uri=_shared_objects(greeting) if self.obj_uri is None else self.obj_uri,
            ext_uri=shared_extensions if self.ext_uri is None else self.ext_uri,
            lang=self.lang or _language(greeting),
            extensions=self.extensions,
        )
        command = build()
        ours = pick(command, "login", "options", "version")
        offered = [version for version in pick(greeting, "svc_menu", "version") if version]
        if not offered or not ours or ours[0] in offered:
            return command
        for version in offered:
            with suppress(InvalidFrame):
                return build(version=version)
        raise ClientError(
            f"cannot log in: the server offers EPP {', '.join(map(str, offered))}, "
            f"and this package speaks {ours[0]}"
        )

    def logged_in(self) -> None:
        """A later connection must use the password that is now in force."""
        if self.new_pw is not None:
            self.pw, self.new_pw = self.new_pw, None


def _shared_objects(greeting: Greeting) -> list[str]:
    offered = greeting.obj_uris
    if shared := [uri for uri in OBJECT_URIS if uri in offered or not offered]:
        return shared
    raise ClientError(
        f"cannot log in: the server offers {', '.join(offered)}, and this package has "
        f"{', '.join(OBJECT_URIS)}; build it from the registry's schemas, or give obj_uri"
    )


def _language(greeting: Greeting) -> str:
    offered: list[str] = [lang for lang in pick(greeting, "svc_menu", "lang") if lang]
    english = [lang for lang in offered if lang.lower().partition("-")[0] == "en"]
    return min(english, key=len) if english else next(iter(offered), "en")
