"""One session at a time: taking turns, keep-alives, and connecting again."""

from __future__ import annotations

import weakref
from collections.abc import Awaitable, Callable
from contextlib import suppress
from time import monotonic
from typing import Any

from ..._envelope import Greeting, Response, logout
from ..base.errors import EppError
from .connection import Connection, Send
from .driver import Driver, Signal
from .errors import ClientError, NotConnected, log
from .pacing import Backoff, RateLimit
from .requests import HELLO, Request
from .settings import Settings, is_transport
from .transport import CustomLink, Link

_KEEPER_EXIT_SECONDS = 1


class Session:
    """`transport` is a user's transport, a function that makes one, or `None` for a socket.

    Some methods take the client's own methods, so that a subclass's overrides are called.
    """

    def __init__(
        self,
        settings: Settings,
        driver: Driver,
        rate: RateLimit | None,
        transport: Any,
        *,
        reconnect: bool,
    ) -> None:
        self._settings = settings
        self._driver = driver
        self._rate = rate
        self._transport = transport
        self._reconnect = reconnect
        self._backoff = Backoff()
        self._closed = driver.signal()
        """Set by the user's own close or logout, which reconnecting must not undo."""
        self._keeper_gone: Signal | None = None
        self.turn = driver.lock()
        self.connection = Connection(settings, Link(), driver.signal())
        self.connection.link.ended = "use the client in a with statement, or call connect()"

    def after_fork(self) -> Session:
        """What a forked child uses in place of its parent's session."""
        transport, settings = self._transport, self._settings
        reconnect = self._reconnect and (transport is None or callable(transport))
        transport = transport() if is_transport(transport) and callable(transport) else transport
        own = Session(
            settings, self._driver, RateLimit.of(settings), transport, reconnect=reconnect
        )
        own.connection.link.ended = "this process was forked, and the connection is its parent's"
        if self._closed.is_set():
            own._closed.set()
        self.connection.link.disown()
        return own

    @property
    def connected(self) -> bool:
        return not self.connection.ended

    async def connect(self) -> Greeting:
        async with self.turn:
            if self.connected:
                raise ClientError(f"already connected to {self._settings.peer}")
            self._closed.clear()
            return await self._connect()

    async def login(self, send: Send | None = None) -> Response:
        async with self.turn:
            return await self.connection.login(send)

    async def restore(self) -> None:
        """One attempt to get logged in, which the user did not ask for."""
        async with self.turn:
            await self._restore()

    async def send(self, request: Request) -> Any:
        if request.verb == "logout":
            self._closed.set()
        if self._reconnect and request.verb not in ("login", "logout"):
            return await self._send_or_reconnect(request)
        async with self.turn:
            return await self.connection.exchange(request)

    async def logout(
        self, close: Callable[[], Awaitable[None]], send: Send | None = None
    ) -> Response:
        async with self.turn:
            try:
                return await (send or self.connection.send)(logout())
            finally:
                await close()

    async def finish(self, log_out: Callable[[], Awaitable[Response]] | None = None) -> None:
        """Logs out once the command under way has its answer, and closes."""
        self._closed.set()
        try:
            async with self.turn:
                connection = self.connection
            if connection.logged_in or (connection.forgotten and self.connected):
                response = await (log_out() if log_out else self.logout(self.close))
                if not connection.forgotten:
                    response.raise_for_result()
        except EppError as failure:
            # The work is done, and an error here would cast doubt on it or hide the caller's own.
            log.warning("could not log out: %s", failure)
        finally:
            await self.close()
        if self._keeper_gone:
            await self._keeper_gone.wait(_KEEPER_EXIT_SECONDS)

    async def close(self) -> None:
        self._closed.set()
        await self.connection.close()

    async def _send_or_reconnect(self, request: Request) -> Any:
        deadline, backoff = monotonic() + self._settings.timeout, self._backoff
        async with self.turn:
            if not self.connection.forgotten:
                # This error, and no other, says that nothing was sent.
                with suppress(NotConnected):
                    return await self.connection.exchange(request)
            while not self.connection.logged_in:
                self._require_allowed()
                if backoff.due > deadline:
                    raise backoff.give_up(f"no connection to {self._settings.peer}")
                await self._closed.wait(backoff.due - monotonic())
                try:
                    await self._restore()
                except EppError as error:
                    backoff.failed(error, self._settings.timeout)
                else:
                    backoff.reset()
                    break
            return await self.connection.exchange(request)

    def _require_allowed(self) -> None:
        peer, account = self._settings.peer, self._settings.account
        if self._closed.is_set():
            raise NotConnected(f"nothing was sent: the client for {peer} is closed")
        if account.blocked:
            raise account.no_more_attempts(peer)

    async def _restore(self) -> None:
        self._require_allowed()
        if not self.connected:
            await self._connect()
        try:
            await self.connection.login()
        except BaseException:
            await self.connection.close("the login failed")
            raise

    async def _connect(self) -> Greeting:
        await self.connection.close()
        over = self._driver.signal()
        self.connection = connection = Connection(self._settings, self._link(), over, self._rate)
        if self._closed.is_set():  # Another thread closed the old connection just now.
            await connection.close()
        greeting = await connection.open()
        if seconds := self._settings.keepalive:
            self._keeper_gone = gone = self._driver.signal()
            self._driver.spawn(_keep_alive(weakref.ref(self), seconds, over, gone))
        return greeting

    def _link(self) -> Link:
        given, driver, settings = self._transport, self._driver, self._settings
        if given is None:
            return driver.socket_link(settings)
        transport = given if is_transport(given) else given()
        return CustomLink(transport, lambda returned: driver.result(returned, settings.timeout))

    async def _hello_if_idle(self, seconds: float) -> float:
        """Returns the seconds until the next hello is due."""
        async with self.turn:
            if (left := self.connection.used_at + seconds - monotonic()) > 0:
                return left
            try:
                await self.connection.exchange(HELLO)
            except EppError as failure:
                if not self._closed.is_set():
                    log.warning("the keep-alive failed: %s", failure)
            return seconds


async def _keep_alive(
    owner: weakref.ref[Session], seconds: float, over: Signal, gone: Signal
) -> None:
    """Lasts as long as one connection. It does not keep an abandoned client alive."""
    try:
        wait = seconds
        while not await over.wait(wait) and (session := owner()):
            wait = await session._hello_if_idle(seconds)
            del session
    finally:
        gone.set()
