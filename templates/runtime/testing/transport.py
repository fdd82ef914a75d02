"""A registry in memory, behind the real client."""

from __future__ import annotations

import inspect
from collections.abc import Awaitable, Callable, Iterable
from copy import copy
from itertools import count
from typing import Any, Self, TypeAlias

from ... import _envelope as epp
from ..._envelope import Command, Greeting, Response
from ..._index import EXTENSION_URIS, OBJECT_URIS, RuleId
from ..base.codes import UNKNOWN_EXTENSION, UNKNOWN_OBJECT
from ..base.errors import EppError
from ..base.names import split
from ..client.errors import ClientError
from ..document.rejection import usable_cl_trid
from ..protocol.serializing import serialize
from ..protocol.validation import known_rules
from ..schema.bindings import Element, tag_of
from ..schema.rules import pick

Handler: TypeAlias = Callable[[Command], Response | bytes | Awaitable[Response | bytes]]

_ENDING_SESSION = 1500
_USE_ERROR = 2002


class MockTransport:
    """A transport for any client or pool, with no socket. `handler` answers each valid command.

    It returns a `Response`, which is given the command's clTRID, or the exact bytes to send. It can
    raise an `EppError` for an error reply, or `ConnectionError` or `TimeoutError` to lose the
    answer. Any other exception, such as a failed assertion, reaches the test unchanged.

    Args:
        handler: By default every command succeeds. For the asyncio client it may be `async`.
        greeting: By default it offers all that the package has.
        login: A handler for logins, which by default succeed with any password.
        skip_rules: The ids of prose rules that this registry does not apply.
    """

    connection_errors = (ConnectionError, TimeoutError)

    def __init__(
        self,
        handler: Handler | None = None,
        *,
        greeting: Greeting | None = None,
        login: Handler | None = None,
        skip_rules: Iterable[RuleId] = (),
    ) -> None:
        self.commands: list[Command] = []
        """What `handler` was given, in order: no hello, login, logout or refused command."""
        self._handler = handler or self._succeed
        self._login = login or self._succeed
        self._greeting = greeting or epp.greeting("Mock registry")
        self._skip_rules: list[Any] = known_rules(skip_rules)
        self._numbers = count(1)
        self._services: list[str] | None = None
        """What the client logged in for; `None` until it has."""

    def __call__(self) -> Self:
        """Another connection to the same registry. A pool makes one for each session."""
        return copy(self)

    def open(self) -> bytes:
        self._services = None
        return serialize(self._greeting, check=not self._greeting.problems)

    def exchange(self, frame: bytes, /) -> Any:
        """The answer's bytes, or an awaitable of them if the handler is `async`."""
        try:
            command: Any = epp.parse_command(frame, skip_rules=self._skip_rules)
        except EppError as error:
            return self._refuse(error, None)
        if command.verb == "hello":
            return serialize(self._greeting, check=not self._greeting.problems)
        try:
            answer = self._dispatch(command)
        except EppError as error:
            return self._refuse(error, command)
        if inspect.isawaitable(answer):
            return self._await(answer, command)
        return self._write(answer, command)

    def close(self) -> None:
        self._services = None

    def _dispatch(self, command: Command) -> object:
        if command.verb == "login":
            if self._services is not None:
                raise EppError(_USE_ERROR, "already logged in")
            offered = [*self._greeting.obj_uris, *self._greeting.ext_uris]
            _require(pick(command.body, "obj_uris"), offered, UNKNOWN_OBJECT, "the greeting")
            _require(pick(command.body, "ext_uris"), offered, UNKNOWN_EXTENSION, "the greeting")
            return self._login(command)
        if self._services is None:
            raise EppError(_USE_ERROR, "log in first")
        if command.verb == "logout":
            return epp.response(sv_trid=self._sv_trid(), code=_ENDING_SESSION)
        elements = [command.body, *command.extensions]
        used = [split(tag_of(each))[0] for each in elements if isinstance(each, Element)]
        for known, code in ((OBJECT_URIS, UNKNOWN_OBJECT), (EXTENSION_URIS, UNKNOWN_EXTENSION)):
            _require([uri for uri in used if uri in known], self._services, code, "the login")
        self.commands.append(command)
        return self._handler(command)

    def _succeed(self, command: Command) -> Response:
        is_empty_queue = (command.verb, command.op) == ("poll", "req")
        return epp.response(sv_trid=self._sv_trid(), code=1300 if is_empty_queue else 1000)

    async def _await(self, pending: Awaitable[object], command: Command) -> bytes:
        try:
            answer = await pending
        except EppError as error:
            return self._refuse(error, command)
        return self._write(answer, command)

    def _write(self, answer: object, command: Command) -> bytes:
        if not isinstance(answer, Response | bytes):
            raise TypeError(f"a handler returns a Response or bytes, not {type(answer).__name__}")
        if command.verb == "login":
            ok = (epp.parse_response(answer) if isinstance(answer, bytes) else answer).ok
            asked = [*pick(command.body, "obj_uris"), *pick(command.body, "ext_uris")]
            self._services = asked if ok else None
        if isinstance(answer, bytes):
            return answer
        echoing: Any = copy(answer)  # A handler may return one object every time.
        if answer.tr_id:
            echoing.tr_id = copy(answer.tr_id)
            echoing.tr_id.cl_trid = usable_cl_trid(command.cl_trid)
        return serialize(echoing, check=not answer.problems)

    def _refuse(self, error: EppError, command: Command | None) -> bytes:
        if isinstance(error, ClientError):  # Such as `OutcomeUnknown`, which no server sends.
            raise ConnectionError(error.message) from error
        cl_trid = usable_cl_trid(command.cl_trid) if command else None
        return serialize(epp.error_response(error, sv_trid=self._sv_trid(), cl_trid=cl_trid))

    def _sv_trid(self) -> str:
        return f"MOCK-{next(self._numbers)}"


def _require(uris: list[str], allowed: list[str], code: int, where: str) -> None:
    for uri in uris:
        if uri not in allowed:
            raise EppError(code, f"{uri} is not in {where}")
