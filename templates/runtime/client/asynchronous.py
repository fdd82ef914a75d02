"""The asyncio client."""

from __future__ import annotations

import asyncio
from collections import deque
from contextlib import suppress
from typing import Self, TypeVar, cast

from ..._envelope import Command, Greeting, Response, logout
from ..base.errors import EppError
from .base import BaseClient
from .errors import ClientError
from .session import Exchange, Session, log
from .tls import describe

T = TypeVar("T", Greeting, Response)


class AsyncClient(BaseClient):
    """An EPP session over TLS. `async with` connects and logs in, and logs out at the end.

    Tasks may share it; their commands take turns. It never sends a command twice.
    """

    def _set_up(self) -> None:
        self._link = _Link(self._session)
        self._lock = asyncio.Lock()
        self._loop: asyncio.AbstractEventLoop | None = None

    async def __aenter__(self) -> Self:
        await self.connect()
        try:
            await self.login()
        except BaseException:
            await self.close()
            raise
        return self

    async def __aexit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        urgent = isinstance(error, asyncio.CancelledError | KeyboardInterrupt | GeneratorExit)
        try:
            if self.logged_in and not urgent:
                (await self.logout()).raise_for_result()
        except EppError as failure:
            # The work is done, and an error here would cast doubt on it or hide the caller's own.
            log.warning("could not log out: %s", failure)
        finally:
            await self.close()

    async def connect(self) -> Greeting:
        """Opens a new connection and reads the greeting. Raises `ConnectionFailed`."""
        async with self._turn():
            session = self._new_session()
            self._link = _Link(session)
            try:
                await self._open(session)
                return await self._exchange(session, session.opening())
            except BaseException:
                session.end("connecting failed")
                self._link.hang_up()
                raise

    async def login(self) -> Response:
        """Logs in. If the server refuses, closes the connection and raises `CommandFailed`."""
        async with self._turn():
            try:
                return self._finish_login(await self._send(self._login_command()))
            finally:
                self._link.hang_up_if_ended()

    async def send(self, command: Command) -> Response:
        """Sends a command, with a fresh clTRID unless it has one, and returns the answer.

        A failure code is returned, not raised. `OutcomeUnknown` means that the command may have
        taken effect; after any other `EppError`, it was not sent. Cancelling a command that has
        been sent closes the connection, and leaves its clTRID in `unanswered`.
        """
        async with self._turn():
            return await self._send(command)

    async def hello(self) -> Greeting:
        """Asks for a fresh greeting, which also keeps an idle session alive."""
        async with self._turn():
            return await self._exchange(self._session, self._session.hello())

    async def logout(self) -> Response:
        """Ends the session, and closes the connection whatever the answer."""
        async with self._turn():
            try:
                return await self._send(logout())
            finally:
                await self.close()

    async def close(self) -> None:
        """Closes the connection without logging out, even if another task is waiting on it."""
        self._session.end("the client closed the connection")
        self._link.hang_up()

    def _turn(self) -> asyncio.Lock:
        """A lock and a connection each belong to one event loop, and a closed client to none."""
        loop = asyncio.get_running_loop()
        if loop is not self._loop:
            if self.connected:
                raise ClientError("nothing was sent: the connection belongs to another event loop")
            self._loop, self._lock = loop, asyncio.Lock()
        return self._lock

    async def _open(self, session: Session) -> None:
        try:
            async with asyncio.timeout(self._timeout):
                await asyncio.get_running_loop().create_connection(
                    lambda: self._link,
                    *self._address,
                    ssl=self._context,
                    server_hostname=self._server_hostname,
                    ssl_handshake_timeout=2 * self._timeout,  # Ours is the one to expire.
                )
        except (OSError, ValueError) as error:  # A malformed host name is a ValueError.
            raise session.fail(describe(error, self._timeout)) from error

    async def _send(self, command: Command) -> Response:
        return await self._exchange(self._session, self._session.command(command))

    async def _exchange(self, session: Session, exchange: Exchange[T]) -> T:
        link = self._link
        try:
            link.write(session.begin(exchange))
            async with asyncio.timeout(self._timeout):
                while (answer := session.receive(exchange, await link.read())) is None:
                    pass
            return answer
        except OSError as error:
            raise session.fail(describe(error, self._timeout)) from error
        except BaseException as error:
            session.interrupt(error)
            raise
        finally:
            link.rest()


class _Link(asyncio.Protocol):
    """Unlike a stream, a protocol sees what the server does while no command is under way."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._transport: asyncio.Transport | None = None
        self._arrivals: deque[bytes | OSError] = deque()
        self._arrived = asyncio.Event()
        self._idle = False  # The greeting is due at once.

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)

    def data_received(self, data: bytes) -> None:
        self._take(data)

    def eof_received(self) -> None:
        self._take(b"")

    def connection_lost(self, exc: Exception | None) -> None:
        self._transport = None
        self._take(exc if isinstance(exc, OSError) else b"")

    def write(self, data: bytes) -> None:
        self._idle = False
        if self._transport and data:
            self._transport.write(data)

    async def read(self) -> bytes:
        while not self._arrivals:
            self._arrived.clear()
            await self._arrived.wait()
        arrival = self._arrivals.popleft()
        if isinstance(arrival, OSError):
            raise arrival
        return arrival

    def rest(self) -> None:
        """The exchange is over, so whatever else has come, or comes, was not asked for."""
        self._idle = True
        if self._arrivals:
            self._take(self._arrivals.popleft())
            self._arrivals.clear()
        self.hang_up_if_ended()

    def hang_up_if_ended(self) -> None:
        if self._session.ended:
            self.hang_up()

    def hang_up(self) -> None:
        transport, self._transport = self._transport, None
        if transport and not transport.is_closing():
            # Sends TLS's closing alert, and does not wait for the server's.
            with suppress(RuntimeError):  # Its event loop has been closed.
                transport.close()
                transport.abort()

    def _take(self, arrival: bytes | OSError) -> None:
        if not self._idle:
            self._arrivals.append(arrival)
            self._arrived.set()
        elif not self._session.ended:
            self._session.receive_while_idle(arrival if isinstance(arrival, bytes) else b"")
            # Closing from within one of the transport's own callbacks would upset it.
            asyncio.get_running_loop().call_soon(self.hang_up)
