"""TLS and framing (RFC 5734), with a thread for each connection."""

import logging
import socket
import ssl
from collections.abc import Callable
from contextlib import ExitStack, suppress
from datetime import UTC, datetime
from pathlib import Path
from socketserver import BaseRequestHandler, ThreadingTCPServer
from tempfile import TemporaryDirectory
from threading import Condition, Thread
from typing import Any, Self

from .bindings import epp, framing
from .certificates import server_context
from .session import Session
from .store import Store

log = logging.getLogger(__name__)

IDLE_SECONDS = 600
CLOSE_SECONDS = 1
READ_SIZE = 65536


def system_clock() -> datetime:
    return datetime.now(UTC).replace(microsecond=0)


class Sandbox(ThreadingTCPServer):
    """An empty registry that serves inside a `with` block. Clients must trust `ca_file`."""

    host = "127.0.0.1"
    ca_file: Path

    allow_reuse_address = True
    daemon_threads = True  # A program that fails with a client still connected can exit.
    request_queue_size = 64

    def __init__(
        self,
        port: int = 0,
        *,
        clock: Callable[[], datetime] = system_clock,
        strict: bool = False,
        write_ca: str | Path | None = None,
    ) -> None:
        """Binds the port; 0 picks a free one.

        A test can pass its own `clock`. With `strict`, a command may refer only to contacts and
        hosts that exist. `write_ca` is where to save `ca_file`, instead of a temporary folder.
        """
        super().__init__((self.host, port), BaseRequestHandler)
        self.port: int = self.socket.getsockname()[1]
        self._store = Store(clock, strict=strict)
        self._write_ca = write_ca
        self._connections: set[socket.socket] = set()
        self._connection_ended = Condition()
        self._closing = False

    def client_options(self, cl_id: str = "ClientX") -> dict[str, Any]:
        """The arguments for a `Client` or an `AsyncClient` that logs in to this account."""
        if cl_id not in self._store.passwords:
            raise ValueError(f"the accounts are {', '.join(self._store.passwords)}, not {cl_id!r}")
        pw = self._store.passwords[cl_id]
        return {
            "host": self.host,
            "port": self.port,
            "cl_id": cl_id,
            "pw": pw,
            "ca_file": str(self.ca_file),
        }

    def __enter__(self) -> Self:
        with ExitStack() as cleanup:
            cleanup.callback(self.server_close)
            folder = cleanup.enter_context(TemporaryDirectory(prefix="epp-sandbox-"))
            self.ca_file = Path(self._write_ca or Path(folder, "ca.pem")).absolute()
            self._tls = server_context(self.host, self.ca_file)
            cleanup.callback(self.ca_file.unlink, missing_ok=True)
            Thread(target=self.serve_forever, kwargs={"poll_interval": 0.02}, daemon=True).start()
            self._cleanup = cleanup.pop_all()
        return self

    def __exit__(self, *exception: object) -> None:
        with self._cleanup:
            self.shutdown()
            self._closing = True
            # Ending the input wakes each thread and lets it send close_notify. Ending the output
            # too wakes one that is blocked on a client that does not read.
            for direction in (socket.SHUT_RD, socket.SHUT_RDWR):
                with self._connection_ended:
                    for connection in self._connections.copy():
                        with suppress(OSError):
                            connection.shutdown(direction)
                    self._connection_ended.wait_for(lambda: not self._connections, CLOSE_SECONDS)

    def finish_request(self, request: object, client_address: object) -> None:
        assert isinstance(request, socket.socket)
        self._connections.add(request)
        try:
            if not self._closing:
                request.settimeout(IDLE_SECONDS)
                request.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
                # TLS takes over the socket that it is given, and __exit__ needs one too.
                with self._tls.wrap_socket(request.dup(), server_side=True) as connection:
                    try:
                        converse(connection, Session(self._store))
                    finally:
                        send_close_notify(connection)
        except OSError as error:
            log.info("connection lost: %s", error)
        finally:
            with self._connection_ended:
                self._connections.discard(request)
                self._connection_ended.notify_all()


def send_close_notify(connection: ssl.SSLSocket) -> None:
    """RFC 5734 §9 requires it. Many clients never send theirs, so the wait for it is short."""
    with suppress(OSError):
        connection.settimeout(CLOSE_SECONDS)
        connection.unwrap()


def converse(connection: ssl.SSLSocket, session: Session) -> None:
    """Greets the client, then answers its frames in order until either side ends the session."""

    def send(frame: bytes) -> None:
        log_frame("S:", frame)
        connection.sendall(framing.encode(frame))

    send(session.greet())
    decoder = framing.Decoder()
    try:
        while data := connection.recv(READ_SIZE):
            for frame in decoder.feed(data):
                log_frame("C:", frame)
                send(session.answer(frame))
                if session.ended:
                    return
            decoder.feed(b"")  # Raises if a bad length came after those frames.
    except framing.FramingError as error:
        # The start of the next frame is unknown, so the session cannot continue.
        send(session.refuse(error))


def log_frame(sender: str, frame: bytes) -> None:
    if log.isEnabledFor(logging.DEBUG):
        log.debug("%s %s", sender, epp.redact(frame).decode(errors="replace"))
