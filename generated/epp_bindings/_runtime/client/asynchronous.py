"""The asyncio client and pool."""

from __future__ import annotations

import asyncio
import inspect
from collections.abc import AsyncIterator, Coroutine
from contextlib import suppress
from typing import Self

from ..._envelope import Greeting, Response
from ..protocol.frames import BaseCommand
from .async_sockets import AsyncSocketLink
from .base import Base, BaseClient, BasePool, Core
from .errors import ClientError
from .messages import next_message
from .pooling import Sessions
from .requests import HELLO, from_command, from_xml
from .session import Session
from .settings import Settings


class _Signal:
    """Unlike `asyncio.Event`, it is not tied to the first loop that waits for it."""

    def __init__(self) -> None:
        self._is_set = False
        self._waiters: set[asyncio.Future[None]] = set()

    def set(self) -> None:
        self._is_set = True
        while self._waiters:
            with suppress(RuntimeError):  # Its event loop has been closed.
                self._waiters.pop().set_result(None)

    def clear(self) -> None:
        self._is_set = False

    def is_set(self) -> bool:
        return self._is_set

    async def wait(self, seconds: float) -> bool:
        if seconds > 0 and not self._is_set:
            self._waiters.add(waiter := asyncio.get_running_loop().create_future())
            try:
                await asyncio.wait([waiter], timeout=seconds)
            finally:
                self._waiters.discard(waiter)
        return self._is_set


class _Tasks:
    def __init__(self) -> None:
        self._running: set[asyncio.Task[None]] = set()  # A loop holds its tasks only weakly.

    def lock(self) -> asyncio.Lock:
        return asyncio.Lock()

    def signal(self) -> _Signal:
        return _Signal()

    def spawn(self, work: Coroutine[object, None, None]) -> None:
        self._running.add(task := asyncio.create_task(work, name="epp-keepalive"))
        task.add_done_callback(self._running.discard)

    def socket_link(self, settings: Settings) -> AsyncSocketLink:
        return AsyncSocketLink(settings)

    async def result(self, returned: object, timeout: float) -> object:
        if not inspect.isawaitable(returned):
            return returned
        async with asyncio.timeout(timeout):
            return await returned


class _Asynchronous(Base[Core]):
    _driver = _Tasks()
    _blocking = False
    _loop: asyncio.AbstractEventLoop | None = None

    async def send(self, command: BaseCommand, *, check: bool = True) -> Response:
        """Sends a command, with a fresh clTRID unless it has one, and returns the answer.

        A failure code is returned, not raised. `OutcomeUnknown` means that the command may have
        taken effect; after any other `EppError`, it was not sent. Cancelling a command that has
        been sent closes the connection, and adds a note with its clTRID to the exception. With
        `check=False` the command is not validated, and keeps its extra elements.
        """
        response: Response = await self._on_this_loop().send(from_command(command, check=check))
        return response

    async def send_xml(self, data: bytes) -> Response:
        """Like `send`, for exactly these bytes."""
        response: Response = await self._on_this_loop().send(from_xml(data))
        return response

    async def hello(self) -> Greeting:
        """Asks for a fresh greeting, which also keeps an idle session alive."""
        greeting: Greeting = await self._on_this_loop().send(HELLO)
        return greeting

    async def messages(self) -> AsyncIterator[Response]:
        """Each message in the poll queue. One is acknowledged only when you ask for the next."""
        reply = None
        while (reply := await next_message(self._on_this_loop().send, reply)) is not None:
            yield reply

    def _may_log_out(self, error: BaseException | None = None) -> bool:
        urgent = isinstance(error, asyncio.CancelledError | KeyboardInterrupt | GeneratorExit)
        return not urgent and self._loop is asyncio.get_running_loop()

    def _on_this_loop(self) -> Core:
        """A lock and a connection each belong to one event loop, and a closed client to none."""
        core, loop = self._core, asyncio.get_running_loop()
        if loop is not self._loop:
            if core.connected:
                raise ClientError("nothing was sent: the connection belongs to another event loop")
            self._loop = loop
            if isinstance(core, Session):
                core.turn = asyncio.Lock()
        return core


class AsyncClient(_Asynchronous[Session], BaseClient):
    """An EPP session. `async with` connects and logs in, and logs out at the end.

    Tasks may share it; their commands take turns. It never sends a command twice.
    """

    async def __aenter__(self) -> Self:
        await self.connect()
        try:
            await self.login()
        except BaseException:
            await self.close()
            raise
        return self

    async def __aexit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        try:
            if self._may_log_out(error):
                await self._core.finish(self.logout)
        finally:
            await self.close()

    async def connect(self) -> Greeting:
        """Opens a new connection and reads the greeting. Raises `ConnectionFailed`."""
        return await self._on_this_loop().connect()

    async def login(self) -> Response:
        """Logs in. If the server refuses, closes the connection and raises `CommandFailed`."""
        return await self._on_this_loop().login()

    async def logout(self) -> Response:
        """Ends the session, and closes the connection whatever the answer."""
        return await self._on_this_loop().logout(self.close)

    async def close(self) -> None:
        """Closes the connection without logging out, even if another task is waiting on it."""
        await self._core.close()


class AsyncPool(_Asynchronous[Sessions], BasePool):
    """Up to `size` sessions for tasks to share. `async with` opens the first, and logs all out."""

    async def __aenter__(self) -> Self:
        await self.connect()
        return self

    async def __aexit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        await (self._core.finish() if self._may_log_out(error) else self._core.close())

    async def connect(self) -> None:
        """Opens the first session now, even after a refused login or `close`."""
        await self._on_this_loop().start()

    async def close(self) -> None:
        """Waits for the commands under way, and logs every session out."""
        await (self._core.finish() if self._may_log_out() else self._core.close())
