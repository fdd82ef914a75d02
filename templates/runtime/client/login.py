"""Builds logins (RFC 5730 §2.9.1.1), and knows when another could lock the account."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

from ..._envelope import Command, Greeting, Response, login
from ..._index import EXTENSION_URIS, OBJECT_URIS
from ..base.codes import SUCCESSES
from ..base.errors import InvalidFrame
from ..schema.bindings import LoginExtension
from ..schema.rules import pick
from ..values import Simple
from . import login_security
from .errors import ClientError, NotConnected

NOT_LOGGED_IN = 2002
SESSION_LIMIT = 2502
# A login that fails with one of these says nothing against the password.
TEMPORARY_FAILURES = (NOT_LOGGED_IN, 2400, 2500, SESSION_LIMIT)
# Some servers refuse a password by hanging up.
_MOST_LOST_LOGINS = 2
_UNHANDLED_NAMESPACES = "urn:ietf:params:xml:ns:epp:unhandled-namespaces-1.0"


@dataclass(kw_only=True, repr=False)
class Account:
    """Who logs in, and with what. `None` leaves it to the greeting."""

    cl_id: str
    pw: str
    new_pw: str | None
    lang: str | None
    obj_uri: list[str] | None
    ext_uri: list[str] | None
    exclude_uri: list[str]
    extensions: list[LoginExtension]

    def __post_init__(self) -> None:
        self.greeting: Greeting | None = None
        self.login_response: Response | None = None
        self.blocked: str | None = None
        """Why the client must not log in by itself."""
        self._lost_logins = 0
        """Those since the last success that may have been refusals."""
        security = login_security.separate(self.extensions)[0]
        self._has_login_security = security is not None
        given = [self.pw, self.new_pw, *pick(security, "pw"), *pick(security, "new_pw")]
        self.secrets = {each for each in given if isinstance(each, str)}

    def login_command(self, greeting: Greeting) -> Command:
        known = dict.fromkeys([*EXTENSION_URIS, _UNHANDLED_NAMESPACES])
        shared = [uri for uri in known if uri in greeting.ext_uris and uri not in self.exclude_uri]
        arguments: dict[str, Any] = {
            "pw": self.pw,
            "new_pw": self.new_pw,
            "obj_uri": self._shared_objects(greeting) if self.obj_uri is None else self.obj_uri,
            "ext_uri": shared if self.ext_uri is None else self.ext_uri,
            "lang": self.lang or _language(greeting),
            "extensions": self.extensions,
        }
        if self._has_login_security or login_security.URI in greeting.ext_uris:
            login_security.move_long_passwords(arguments)
        build = partial(login, self.cl_id, **arguments)
        try:
            command = build()
        except InvalidFrame as error:
            if any(login_security.is_too_long(arguments[name]) for name in ("pw", "new_pw")):
                error.add_note(login_security.NEEDED)
            raise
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

    def answered(self, command: Command | None, response: Response) -> None:
        """Takes a login's answer. A later login must use the password that is now in force."""
        if not response.ok:
            for result in response.results:
                if result.code not in SUCCESSES and result.code not in TEMPORARY_FAILURES:
                    self.blocked = f"the login failed with {result.code}"
            return
        self.login_response, self.blocked, self._lost_logins = response, None, 0
        new_pw = command and login_security.new_password(command)
        if new_pw and pick(command, "login", "cl_id") == [self.cl_id]:
            self.pw, self.new_pw = new_pw, None
            self.secrets = self.secrets | {new_pw}
            self.extensions = login_security.without_passwords(self.extensions)

    def unanswered(
        self, command: Command | None, received: bytes | None, instead: Response | None
    ) -> str:
        """Takes a login whose answer was lost, and returns words to add to the error."""
        if instead and not instead.ok:  # A refusal counts even with the wrong clTRID.
            self.answered(command, instead)
        # Once the password has worked, silence is an outage, but a garbled frame may be a refusal.
        if self.login_response is None or received:
            self._lost_logins += 1
        if command and login_security.new_password(command):
            self.blocked = "a change of password got no answer, so either may be in force"
            return ", so either password may be in force"
        if self._lost_logins >= _MOST_LOST_LOGINS:
            self.blocked = "two logins got no readable answer, so the password may be wrong"
        return ""

    def no_more_attempts(self, peer: str) -> NotConnected:
        return NotConnected(
            f"nothing was sent: no session with {peer}; {self.blocked}, "
            "and another attempt could lock the account"
        )

    def _shared_objects(self, greeting: Greeting) -> list[str]:
        offered = greeting.obj_uris
        ours = [uri for uri in OBJECT_URIS if uri not in self.exclude_uri]
        if shared := [uri for uri in ours if uri in offered or not offered]:
            return shared
        raise ClientError(
            f"cannot log in: the server offers {', '.join(offered)}, and this package has "
            f"{', '.join(ours)}; build it from the registry's schemas, or give obj_uri"
        )


def _language(greeting: Greeting) -> str:
    # A login could not name an invalid one, such as en_US.
    offered: list[str] = [*filter(Simple("language").matches, pick(greeting, "svc_menu", "lang"))]
    english = [lang for lang in offered if lang.lower().partition("-")[0] == "en"]
    return min(english, key=len) if english else next(iter(offered), "en")
