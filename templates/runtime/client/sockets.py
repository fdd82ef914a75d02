"""A TCP connection that blocks."""

from __future__ import annotations

import socket
import threading
from collections.abc import Callable
from contextlib import suppress
from time import monotonic

from .settings import Settings
from .stream import READ_SIZE, StreamLink, opening_socket, own_socket, watch

_LONGEST_POLL = 2**31 - 1


class SocketLink(StreamLink):
    """The socket is non-blocking, since giving it a time-out costs a system call each time."""

    _socket: socket.socket
    _readable: Callable[[float], object]

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._open = self._closing = False
        self._in_use = threading.Lock()

    async def connect(self) -> None:
        with self._in_use:
            await StreamLink.connect(self)

    async def exchange(self, frame: bytes) -> bytes:
        with self._in_use:
            if not self._open:
                raise ConnectionAbortedError
            return await StreamLink.exchange(self, frame)

    async def catch_up(self) -> None:
        with self._in_use:
            while self._open and not self.ended and self._readable(0):
                self._read()

    async def close(self) -> None:
        self._closing = True
        if not self._in_use.acquire(blocking=False):
            if self._open:  # This wakes the thread that waits, which then calls `close` itself.
                with suppress(OSError):
                    self._socket.shutdown(socket.SHUT_RDWR)
            return
        try:
            if self._open:
                self._open = False
                with self._socket, suppress(OSError):
                    self._socket.send(self._last_words())
                    self._socket.shutdown(socket.SHUT_WR)  # A forked child may hold a copy.
        finally:
            self._in_use.release()

    def disown(self) -> None:
        if self._open:
            self._socket.close()

    async def _dial(self) -> None:
        settings = self._settings
        if settings.open_socket:
            with opening_socket():
                made = settings.open_socket(settings.address, settings.timeout)
            self._socket = own_socket(made)
        else:
            source = settings.source_address
            self._socket = socket.create_connection(settings.address, settings.timeout, source)
        self._open = True
        if self._closing:
            raise ConnectionAbortedError
        self._socket.setblocking(False)
        with suppress(OSError):  # A proxy's socket need not be TCP.
            self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
        self._readable = watch(self._socket)

    def _write(self, data: bytes) -> None:
        unsent = memoryview(data)
        while unsent:
            try:
                unsent = unsent[self._socket.send(unsent) :]
            except BlockingIOError:
                watch(self._socket, writing=True)(self._milliseconds_left())

    async def _wait(self) -> None:
        while not self._readable(self._milliseconds_left()):
            pass
        self._read()

    def _read(self) -> None:
        try:
            self._receive(self._socket.recv(READ_SIZE))
        except BlockingIOError:
            pass
        except OSError as error:
            self._fail(error)
            self._receive(b"")

    def _milliseconds_left(self) -> float:
        left = (self._deadline - monotonic()) * 1000
        if left <= 0:
            raise TimeoutError
        return left if left < _LONGEST_POLL else _LONGEST_POLL
