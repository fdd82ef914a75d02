"""TLS and framing over a TCP connection (RFC 5734). A subclass moves the bytes."""

from __future__ import annotations

import select
import socket
import ssl
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from time import monotonic

from ..protocol.framing import Decoder, FramingError, encode
from .errors import CLOSED
from .settings import Settings
from .tls import NothingInCommon
from .transport import Link

READ_SIZE = 65536
_RECORD_SIZE = 16384
_ALERT_RECORD = b"\x15"


class StreamLink(Link):
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._deadline = 0.0
        self._decoder = Decoder(settings.limits)
        self._frames: list[bytes] = []
        self._failure: OSError | FramingError | None = None
        self._idle = False  # The greeting is due at once.
        self._incoming, self._outgoing = ssl.MemoryBIO(), ssl.MemoryBIO()
        self._tls: ssl.SSLObject | None = None
        self._shaking_hands = False
        self._first_byte = b""

    async def _dial(self) -> None:
        """Makes the TCP connection."""
        raise NotImplementedError

    def _write(self, data: bytes) -> None:
        raise NotImplementedError

    async def _wait(self) -> None:
        """Returns once `_receive` or `_fail` was called. Raises `TimeoutError` at `_deadline`."""
        raise NotImplementedError

    async def connect(self) -> None:
        if context := self._settings.context:
            name = self._settings.server_hostname
            self._tls = context.wrap_bio(self._incoming, self._outgoing, server_hostname=name)
            self._shaking_hands = True
        await self._dial()
        self._deadline = monotonic() + self._settings.timeout
        if self._tls and self._shaking_hands:
            self._shake_hands(self._tls)
        while self._shaking_hands:
            if self._failure:
                raise self._failure
            await self._wait()

    async def exchange(self, frame: bytes) -> bytes:
        self._idle = False
        self._deadline = monotonic() + self._settings.timeout
        if frame and self._tls:
            self._tls.write(encode(frame))
            self._write(self._outgoing.read())
        elif frame:
            self._write(encode(frame))
        while not self._frames:
            if self._failure:
                raise self._failure
            await self._wait()
        answer = self._frames.pop(0)
        self._idle = True
        self._expect_nothing()
        return answer

    def _receive(self, data: bytes | memoryview) -> None:
        """Takes the next bytes from the server, or none at the stream's end."""
        try:
            if not data:
                self._end_of_stream()
            elif self._tls:
                self._first_byte = self._first_byte or bytes(data[:1])
                self._incoming.write(data)
                if self._shaking_hands:
                    self._shake_hands(self._tls)
                if not self._shaking_hands:
                    self._decrypt(self._tls)
            else:
                self._frames += self._decoder.feed(data)
            self._decoder.feed(b"")
        except (OSError, FramingError) as error:
            self._fail(error)
        if self._idle:
            self._expect_nothing()

    def _fail(self, error: OSError | FramingError) -> None:
        self._failure = self._failure or error

    def _end_of_stream(self) -> None:
        self._decoder.close()
        raise ConnectionResetError(CLOSED)

    def _shake_hands(self, tls: ssl.SSLObject) -> None:
        try:
            tls.do_handshake()
            self._shaking_hands = False
        except ssl.SSLWantReadError:
            pass
        except ssl.SSLError as error:
            # TLS 1.2 has one alert for two faults. Before the server's hello, no certificate is due.
            if self._first_byte == _ALERT_RECORD and "HANDSHAKE_FAILURE" in str(error):
                raise NothingInCommon from error
            raise
        self._write(self._outgoing.read())

    def _decrypt(self, tls: ssl.SSLObject) -> None:
        try:
            while self._incoming.pending or not self._frames:
                if not (data := tls.read(_RECORD_SIZE)):
                    self._end_of_stream()
                self._frames += self._decoder.feed(data)
        except ssl.SSLWantReadError:
            pass
        if self._outgoing.pending:  # The server asked for new keys.
            self._write(self._outgoing.read())

    def _expect_nothing(self) -> None:
        """A server only ever answers, so what comes now must not pass for the next answer."""
        if self._frames or self._decoder.pending or isinstance(self._failure, FramingError):
            self.unasked = self._frames[0] if self._frames else b""
            self.ended = "the server sent data that no command had asked for"
        elif self._failure:
            self.ended = "the server closed it"

    def _last_words(self) -> bytes:
        """TLS's closing alert. The server's is not awaited."""
        if self._tls and not self._shaking_hands:
            with suppress(OSError):
                self._tls.unwrap()
        return self._outgoing.read()


def watch(connection: socket.socket, *, writing: bool = False) -> Callable[[float], object]:
    """A function that waits some milliseconds for the socket, and says whether it is ready."""
    if not hasattr(select, "poll"):  # Windows. Elsewhere `select` fails on high descriptors.
        lists = ([], [connection]) if writing else ([connection], [])
        return lambda wait: any(select.select(*lists, [], wait / 1000))
    poller = select.poll()
    poller.register(connection, select.POLLOUT if writing else select.POLLIN)
    return poller.poll


@contextmanager
def opening_socket() -> Iterator[None]:
    """Around a call to `open_socket`. A proxy library's errors need not be `OSError`s."""
    try:
        yield
    except Exception as error:
        raise ConnectionError(f"open_socket raised {type(error).__name__}: {error}") from error


def own_socket(made: object) -> socket.socket:
    """Checks what `open_socket` gave."""
    if not isinstance(made, socket.socket) or isinstance(made, ssl.SSLSocket):
        raise ConnectionError(f"open_socket must return a plain socket, not {type(made).__name__}")
    return made
