"""The state of one connection, with no I/O: what to send, and what the bytes received mean."""

from __future__ import annotations

import logging
import os
import re
from collections.abc import Callable
from copy import copy
from dataclasses import dataclass
from typing import Generic, TypeVar, cast

from ..._envelope import NAMESPACE, Command, Greeting, Response, hello, parse_response
from ..base.errors import InvalidFrame
from ..base.limits import Limits
from ..base.package import PACKAGE
from ..document.redaction import redact
from ..protocol.exchange import read_response
from ..protocol.framing import Decoder, FramingError, encode
from ..protocol.parsing import read_leniently
from ..protocol.results import CommandFailed
from ..protocol.serializing import serialize
from .errors import CLOSED, ClientError, ConnectionFailed, NotConnected, OutcomeUnknown
from .login import Account
from .quoting import mask_quoted

log = logging.getLogger(f"{PACKAGE}.client")

T = TypeVar("T")

# The second digit of a result code that ends the session (RFC 5730 §3).
_CONNECTION_MANAGEMENT = 5


@dataclass(repr=False)
class Exchange(Generic[T]):
    """A frame to send, and how to read the one that comes back."""

    name: str
    """What is awaited, for messages."""
    payload: bytes
    read: Callable[[bytes], T]
    cl_trid: str | None = None
    is_login: bool = False


class Session:
    """One connection, from before it is made until it ends. It is never opened again."""

    def __init__(self, peer: str, account: Account, limits: Limits) -> None:
        self.peer = peer
        self.greeting: Greeting | None = None
        self.logged_in = False
        self.ended: str | None = None
        """Why the connection may not be used any more."""
        self.unanswered: str | None = None
        self._account = account
        self._limits = limits
        self._decoder = Decoder(limits)
        self._sent = b""
        self._current: Exchange[Greeting] | Exchange[Response] | None = None

    @property
    def busy(self) -> bool:
        """Whether an answer is awaited."""
        return self._current is not None

    def opening(self) -> Exchange[Greeting]:
        return Exchange("the greeting", b"", self._read_greeting)

    def hello(self) -> Exchange[Greeting]:
        return Exchange("the answer to hello", serialize(hello()), self._read_greeting)

    def command(self, command: Command) -> Exchange[Response]:
        if not isinstance(command, Command):
            raise ClientError(
                f"send() takes a Command, not {type(command).__name__}; use a builder, "
                "command(element) or parse_command(xml), or the client's own hello()"
            )
        command = copy(command)
        if command.cl_trid is None:
            command.cl_trid = os.urandom(16).hex()
        payload = serialize(command)
        # The server reads the id as a token, and echoes that.
        cl_trid = re.sub(r"[ \t\r\n]+", " ", command.cl_trid).strip(" ")
        name, is_login = f"the answer to {command.verb}", command.verb == "login"
        return Exchange(name, payload, self._read_response, cl_trid, is_login)

    def begin(self, exchange: Exchange[Greeting] | Exchange[Response]) -> bytes:
        """The bytes to send. From here on, `fail` or `interrupt` must follow any trouble."""
        self.require_open()
        data = encode(exchange.payload) if exchange.payload else b""
        if data:
            self._sent = exchange.payload
            self._log("to", exchange.payload)
        self._current = exchange
        return data

    def require_open(self) -> None:
        if self.ended:
            raise NotConnected(f"nothing was sent: no connection to {self.peer}; {self.ended}")

    def receive(self, exchange: Exchange[T], data: bytes) -> T | None:
        """Takes the next bytes, or none at the stream's end, and gives the answer once whole."""
        try:
            if not data:
                self._decoder.close()
                raise self.fail(CLOSED)
            frames = self._decoder.feed(data)
        except FramingError as error:
            raise self.fail(error.message) from error
        if not frames:
            return None
        self._log("from", frames[0])
        answer = exchange.read(frames[0])
        self._current = None
        try:
            self._decoder.feed(b"")
        except FramingError as error:
            self.end(error.message)
        if frames[1:] or self._decoder.pending:
            self._unasked(frames[1:])
        return answer

    def receive_while_idle(self, data: bytes) -> None:
        """A server only ever answers, so these bytes must not pass for the next answer."""
        if not data:
            self.end("the server closed it")
            return
        try:
            self._unasked(self._decoder.feed(data))
        except FramingError:
            self._unasked([])

    def end(self, reason: str) -> None:
        if not self.ended:
            log.info("connection to %s ended: %s", self.peer, reason)
            self.ended, self.logged_in = reason, False

    def fail(
        self, cause: str, received: bytes | None = None, response: Response | None = None
    ) -> ClientError:
        """Ends the session, and returns the error for the exchange that was under way."""
        exchange, self._current = self._current, None
        cause = self.ended or cause
        if cause == CLOSED and self.greeting is None:
            cause += "; check that it accepts your cert_file and your IP address"
        if exchange is None:
            self.end(cause)
            return ConnectionFailed(f"cannot connect to {self.peer}: {cause}")
        message = f"did not get {exchange.name} from {self.peer}: {cause}"
        if exchange.cl_trid is None:
            self.end(cause)
            return ConnectionFailed(message)
        self.unanswered = exchange.cl_trid
        unknown = f"the outcome of the command with clTRID {exchange.cl_trid} is unknown"
        if exchange.is_login and self._account.new_pw is not None:
            unknown += ", so either password may be in force"
        self.end(f"{cause}, and {unknown}")
        return OutcomeUnknown(
            f"{message}; {unknown}", cl_trid=exchange.cl_trid, received=received, response=response
        )

    def interrupt(self, error: BaseException) -> None:
        """An exception that is not the client's to replace, such as a cancellation, cut in."""
        if self._current:
            failure = self.fail(f"the wait was cut short by {type(error).__name__}")
            if isinstance(failure, OutcomeUnknown):
                log.warning("%s", failure)
                error.add_note(str(failure))

    def mask(self, text: str) -> str:
        """The server's words, without any secret of the latest command."""
        return mask_quoted(text, self._sent) if self._sent else text

    def _read_greeting(self, frame: bytes) -> Greeting:
        try:
            _, greeting, _ = read_leniently(frame, self._limits)
            if isinstance(greeting, Greeting):
                self.greeting = greeting
                return greeting
            refusal = cast(Response, read_response(NAMESPACE, frame, self._limits, "a greeting"))
        except InvalidFrame as error:
            raise self.fail(f"its frame cannot be read ({error.message})") from None
        if refusal.ok:
            raise self.fail(f"it sent a response with the code {refusal.code}")
        self._current = None
        self._end_if_closing(refusal)
        raise CommandFailed(refusal)

    def _read_response(self, frame: bytes) -> Response:
        exchange = self._current
        assert exchange
        try:
            response = parse_response(frame, limits=self._limits)
        except InvalidFrame as error:
            cause = f"its frame cannot be read ({self.mask(error.message)})"
            raise self.fail(cause, frame) from None
        # A server that could not read the command cannot echo its id.
        if response.cl_trid != exchange.cl_trid and (response.cl_trid or response.ok):
            echoed = f"the clTRID {response.cl_trid[:64]!r}" if response.cl_trid else "no clTRID"
            raise self.fail(f"it answered {response.code} with {echoed}", frame, response)
        self.logged_in |= exchange.is_login and response.ok
        self._end_if_closing(response)
        return response

    def _end_if_closing(self, response: Response) -> None:
        for result in response.results:
            if result.code // 100 % 10 == _CONNECTION_MANAGEMENT:
                self.end(f"the server ended the session with {result.code}")

    def _unasked(self, frames: list[bytes]) -> None:
        what = "data"
        for frame in frames[:1]:
            self._log("from", frame)
            try:
                what = f"a response with the code {parse_response(frame, limits=self._limits).code}"
            except InvalidFrame:
                what = "a frame"
        self.end(f"the server sent {what} that no command had asked for")

    def _log(self, direction: str, frame: bytes) -> None:
        if log.isEnabledFor(logging.DEBUG):
            # Without its NULs, the ASCII in a UTF-16 frame can be read, and searched for secrets.
            text = redact(frame).decode(errors="backslashreplace").replace("\0", "")
            shown = self.mask(text) if direction == "from" else text
            log.debug("%s %s: %s", direction, self.peer, shown)
