"""One connection: what may be sent on it, and what each answer, or the lack of one, means."""

from __future__ import annotations

from collections.abc import Awaitable, Callable
from logging import DEBUG
from time import monotonic
from typing import Any

from ..._envelope import NAMESPACE, Command, Greeting, Response
from ..base.errors import InvalidFrame
from ..protocol.framing import FramingError
from ..protocol.receiving import read_reply
from ..protocol.results import CommandFailed
from .audit import Exchange, mask_quoted, shown
from .driver import Signal
from .errors import CLOSED, ClientError, ConnectionFailed, NotConnected, OutcomeUnknown, log
from .login import NOT_LOGGED_IN
from .pacing import RateLimit
from .requests import GREETING, HELLO, Request, from_command
from .settings import Settings
from .tls import describe
from .transport import Link

Send = Callable[[Command], Awaitable[Response]]

# The second digit of a result code that ends the session (RFC 5730 §3).
_CONNECTION_MANAGEMENT = 5


class Connection:
    """It serves one caller at a time, but anyone may close it. It is never opened again."""

    def __init__(
        self, settings: Settings, link: Link, over: Signal, rate: RateLimit | None = None
    ) -> None:
        self.link = link
        self.over = over
        """Set once it is closed."""
        self.forgotten = False
        """Whether the server may have forgotten the login."""
        self.unanswered: str | None = None
        self.used_at = 0.0
        self._settings = settings
        self._rate = rate
        self._greeting: Greeting | None = None
        self._logged_in = False
        self._ended: str | None = None
        self._busy = False
        self._latest = GREETING
        self._failure: str | None = None

    @property
    def ended(self) -> str | None:
        """Why it may not be used any more."""
        return self._ended or self.link.ended

    @property
    def logged_in(self) -> bool:
        return self._logged_in and not self.ended

    async def open(self) -> Greeting:
        settings = self._settings
        try:
            try:
                self._require_open()
                await self.link.connect()
            except (OSError, ValueError, FramingError) as error:  # A bad name is a ValueError.
                cause = self._end_with(describe(error, settings.timeout))
                raise ConnectionFailed(f"cannot connect to {settings.peer}: {cause}") from error
            greeting: Greeting = await self.exchange(GREETING)
            return greeting
        except BaseException:
            await self.close("connecting failed")
            raise

    async def send(self, command: Command) -> Response:
        response: Response = await self.exchange(from_command(command))
        return response

    async def login(self, send: Send | None = None) -> Response:
        self._require_open()
        if self.logged_in:
            raise ClientError(f"already logged in at {self._settings.peer}")
        if not self._greeting:
            raise NotConnected(f"there is no greeting from {self._settings.peer} yet")
        command = self._settings.account.login_command(self._greeting)
        response = await (send or self.send)(command)
        if response.ok or self._logged_in:
            return response
        await self.close(f"the login failed with {response.code}")
        raise self._refusal(response)

    async def exchange(self, request: Request) -> Any:
        """The answer: a `Greeting` for `GREETING` and `HELLO`, and otherwise a `Response`."""
        if self._busy:  # Only a signal handler can get past the session's lock.
            raise ClientError("nothing was sent: this thread is still waiting for an answer")
        self._busy = True
        try:
            if request.payload:
                if self._rate and not self.ended:
                    await self._rate.wait(self.over)
                await self.link.catch_up()
                self._require_open()
            return await self._converse(request)
        finally:
            self._busy = False
            if self._ended or self.link.ended:
                await self.close()

    async def close(self, reason: str = "the client closed the connection") -> None:
        self._end(self._why_ended() or reason)
        self.over.set()
        await self.link.close()

    async def _converse(self, request: Request) -> Any:
        self._latest, self._failure = request, None
        received, answer = b"", None
        if debugging := log.isEnabledFor(DEBUG):
            self._log("to", request.payload)
        started = monotonic()
        try:
            received = await self.link.exchange(request.payload)
            if debugging:
                self._log("from", received)
            answer = self._read(request, received)
        except NotConnected as error:  # A user's transport knows that it sent nothing.
            self._end(self._mask(error.message))
            if not request.payload:
                raise self._fail(error.message) from error
            self._failure = "nothing was sent"
            self._require_open()
        except self.link.failures as error:
            raise self._fail(describe(error, self._settings.timeout)) from error
        except BaseException as error:
            if not self._failure:  # It is not ours to replace: a cancellation, for example.
                failure = self._fail(f"the wait was cut short by {type(error).__name__}")
                if isinstance(failure, OutcomeUnknown):
                    log.warning("%s", failure)
                    error.add_note(str(failure))
            raise
        finally:
            self.used_at = monotonic()
            if self._settings.on_exchange:
                self._report(received, answer, self.used_at - started)
        if (request is HELLO or request is GREETING) and isinstance(answer, Response):
            raise self._refusal(answer)
        return answer

    def _parse(self, frame: bytes, expected: str) -> Any:
        settings = self._settings
        return read_reply(NAMESPACE, frame, settings.limits, settings.timezone, expected)

    def _read(self, request: Request, frame: bytes) -> Greeting | Response:
        wants_greeting = request is HELLO or request is GREETING
        try:
            answer = self._parse(frame, "a greeting" if wants_greeting else "a response")
        except InvalidFrame as error:
            raise self._fail(f"its frame cannot be read ({error.message})", frame) from None
        if isinstance(answer, Greeting):
            if not wants_greeting:
                raise self._fail("it sent a greeting; expected a response", frame)
            self._greeting = self._settings.account.greeting = answer
            return answer
        response: Response = answer
        if wants_greeting and response.ok:
            raise self._fail(f"it sent a response with the code {response.code}")
        echo = response.cl_trid
        differs = request.cl_trid and echo != request.cl_trid
        # A server cannot echo an id that it could not read, and need not echo an extension's.
        if differs and (echo or (response.ok and request.verb != "extension")):
            echoed = f"the clTRID {self._mask(echo)[:64]!r}" if echo else "no clTRID"
            raise self._fail(f"it answered {response.code} with {echoed}", frame, response)
        self._follow(request, response)
        return response

    def _follow(self, request: Request, response: Response) -> None:
        """Brings the state up to date with an answer."""
        if request.verb == "login":
            self._settings.account.answered(request.command, response)
            # 2002 has other uses too. As the answer to a login, it shows that none was forgotten.
            if response.ok or (self.forgotten and response.code == NOT_LOGGED_IN):
                self._logged_in, self.forgotten = True, False
            misused = False
        else:
            misused = self._logged_in
        for result in response.results:
            if result.code // 100 % 10 == _CONNECTION_MANAGEMENT:
                self._end(f"the server ended the session with {result.code}")
            elif result.code == NOT_LOGGED_IN and misused:
                self._logged_in, self.forgotten = False, True

    def _fail(
        self, cause: str, received: bytes | None = None, response: Response | None = None
    ) -> ClientError:
        """Ends the connection, and returns the error for the exchange that was under way."""
        request, cause = self._latest, self._mask(cause)
        awaited = "the greeting" if request is GREETING else f"the answer to {request.verb}"
        lost = f"did not get {awaited} from {self._settings.peer}"
        if request is GREETING or request is HELLO:
            self._failure = f"{lost}: {self._end_with(cause)}"
            return ConnectionFailed(self._failure)
        cause = self._ended or cause
        self.unanswered = request.cl_trid
        named = f" with clTRID {request.cl_trid}" if request.cl_trid else ""
        unknown = f"the outcome of the command{named} is unknown"
        if request.verb == "login":
            unknown += self._settings.account.unanswered(request.command, received, response)
        self._end(f"{cause}, and {unknown}")
        self._failure = f"{lost}: {cause}; {unknown}"
        cl_trid = request.cl_trid or ""
        return OutcomeUnknown(self._failure, cl_trid=cl_trid, received=received, response=response)

    def _refusal(self, response: Response) -> CommandFailed:
        error = CommandFailed(response)
        error.message = self._mask(error.message)
        error.args = (f"{error.code} {error.message}",)
        return error

    def _require_open(self) -> None:
        if self._ended or self.link.ended:
            peer = self._settings.peer
            raise NotConnected(f"nothing was sent: no connection to {peer}; {self._why_ended()}")

    def _why_ended(self) -> str | None:
        if not self._ended and (frame := self.link.unasked):
            self._log("from", frame)
            try:
                what = f"a response with the code {self._parse(frame, 'a response').code}"
            except (InvalidFrame, AttributeError):
                what = "a frame"
            self._end(f"the server sent {what} that no command had asked for")
        return self.ended

    def _end(self, reason: str) -> None:
        if not self._ended:
            self._ended = reason
            log.info("connection to %s ended: %s", self._settings.peer, reason)

    def _end_with(self, cause: str) -> str:
        """Ends the connection while no command is under way, and returns the first cause."""
        if cause == CLOSED and self._greeting is None:
            cause += "; check that it accepts your cert_file and your IP address"
        self._end(cause)
        return self._ended or cause

    def _mask(self, text: str) -> str:
        return mask_quoted(text, self._latest.payload, self._settings.account.secrets)

    def _log(self, direction: str, frame: bytes) -> None:
        if frame and log.isEnabledFor(DEBUG):
            text = self._mask(shown(frame)) if direction == "from" else shown(frame)
            log.debug("%s %s: %s", direction, self._settings.peer, text)

    def _report(self, received: bytes, answer: object, seconds: float) -> None:
        request, callback = self._latest, self._settings.on_exchange
        response = answer if isinstance(answer, Response) else None
        assert callback
        try:
            record = Exchange(
                verb=request.verb,
                cl_trid=request.cl_trid,
                sv_trid=self._mask(response.sv_trid) if response and response.sv_trid else None,
                code=response.code if response else None,
                seconds=seconds,
                sent=shown(request.payload),
                received=self._mask(shown(received)),
                error=self._failure,
            )
            callback(record)
        except Exception:  # It must not take the place of the answer.
            log.exception("on_exchange failed")
