"""A TCP connection on an asyncio event loop."""

from __future__ import annotations

import asyncio
import inspect
import os
from collections.abc import Callable
from contextlib import suppress
from time import monotonic
from typing import cast

from .settings import Settings
from .stream import READ_SIZE, StreamLink, opening_socket, own_socket, watch


class AsyncSocketLink(StreamLink, asyncio.BufferedProtocol):
    """Unlike a stream, a protocol sees what the server does while no command is under way."""

    _readable: Callable[[float], object]

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._loop = asyncio.get_running_loop()
        self._buffer = memoryview(bytearray(READ_SIZE))
        self._transport: asyncio.Transport | None = None
        self._dialling: asyncio.Timeout | None = None
        self._waiter: asyncio.Future[None] | None = None
        self._alarm: asyncio.TimerHandle | None = None
        self._alarm_time = 0.0

    async def catch_up(self) -> None:
        # The loop may not have run since the last answer, and only the loop may read.
        while self._transport and not self.ended and self._readable(0):
            await asyncio.sleep(0)

    async def close(self) -> None:
        with suppress(RuntimeError):  # Its event loop has been closed.
            self._hang_up()
            if self._dialling:
                self._dialling.reschedule(0)

    def disown(self) -> None:
        # Closing the transport would take the socket out of a selector that the parent shares.
        if self._transport and os.name == "posix":
            with open(os.devnull, "rb") as nothing:
                descriptor = self._transport.get_extra_info("socket").fileno()
                os.dup2(nothing.fileno(), descriptor, inheritable=False)

    async def _dial(self) -> None:
        settings, connect = self._settings, self._loop.create_connection
        try:
            async with asyncio.timeout(settings.timeout) as self._dialling:
                if opener := settings.open_socket:
                    with opening_socket():
                        made = await asyncio.to_thread(opener, settings.address, settings.timeout)
                        made = await made if inspect.isawaitable(made) else made
                    await connect(lambda: self, sock=own_socket(made))
                else:
                    source = settings.source_address
                    await connect(lambda: self, *settings.address, local_addr=source)
        finally:
            self._dialling = None

    def _write(self, data: bytes) -> None:
        if self._transport:
            self._transport.write(data)

    async def _wait(self) -> None:
        if monotonic() >= self._deadline:
            raise TimeoutError
        # One timer serves many commands. If it rings early, the caller just waits again.
        if not self._alarm or self._deadline < self._alarm_time:
            if self._alarm:
                self._alarm.cancel()
            self._alarm_time = self._deadline
            self._alarm = self._loop.call_later(self._deadline - monotonic(), self._ring)
        self._waiter = self._loop.create_future()
        await self._waiter

    def _ring(self) -> None:
        self._alarm = None
        self._wake()

    def _wake(self) -> None:
        if self._waiter and not self._waiter.done():
            self._waiter.set_result(None)
        elif self.ended:
            self._hang_up()

    def _hang_up(self) -> None:
        self._fail(ConnectionAbortedError())
        transport, self._transport = self._transport, None
        if self._alarm:
            self._alarm.cancel()
        if transport and not transport.is_closing():
            transport.write(self._last_words())
            transport.abort()

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        self._readable = watch(transport.get_extra_info("socket"))

    def get_buffer(self, sizehint: int) -> memoryview:
        return self._buffer

    def buffer_updated(self, nbytes: int) -> None:
        self._receive(self._buffer[:nbytes])
        self._wake()

    def connection_lost(self, exc: Exception | None) -> None:
        self._transport = None
        if isinstance(exc, OSError):
            self._fail(exc)
        self.buffer_updated(0)
