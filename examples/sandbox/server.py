"""TLS and framing (RFC 5734), with a thread for each connection."""

import logging
import socket
import ssl
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from socketserver import BaseRequestHandler, ThreadingTCPServer
from tempfile import TemporaryDirectory
from threading import Thread
from typing import Self

import trustme

import epp_bindings as epp
from epp_bindings import framing

from .session import Session
from .store import Store

log = logging.getLogger(__name__)

IDLE_SECONDS = 600
READ_SIZE = 65536


def system_clock() -> datetime:
    return datetime.now(UTC).replace(microsecond=0)


class Sandbox(ThreadingTCPServer):
    """An empty registry that serves inside a `with` block. Clients must trust `ca_file`."""

    host = "127.0.0.1"
    ca_file: Path

    allow_reuse_address = True
    request_queue_size = 64

    def __init__(self, port: int = 0, *, clock: Callable[[], datetime] = system_clock) -> None:
        """Binds the port; 0 picks a free one. A test can give its own clock."""
        super().__init__((self.host, port), BaseRequestHandler)
        self.port: int = self.socket.getsockname()[1]
        self._store = Store(clock)
        self._tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        self._connections: set[socket.socket] = set()
        self._closing = False

    def __enter__(self) -> Self:
        authority = trustme.CA(organization_name="EPP sandbox")
        authority.issue_cert(self.host, "localhost").configure_cert(self._tls)
        self._folder = TemporaryDirectory(prefix="epp-sandbox-")
        self.ca_file = Path(self._folder.name, "ca.pem")
        authority.cert_pem.write_to_path(self.ca_file)
        Thread(target=self.serve_forever, kwargs={"poll_interval": 0.02}, daemon=True).start()
        return self

    def __exit__(self, *exception: object) -> None:
        self.shutdown()
        self._closing = True
        for connection in self._connections.copy():
            with suppress(OSError):  # Wakes its thread, which server_close waits for.
                connection.shutdown(socket.SHUT_RDWR)
        self.server_close()
        self._folder.cleanup()

    def finish_request(self, request: object, client_address: object) -> None:
        assert isinstance(request, socket.socket)
        self._connections.add(request)
        try:
            if not self._closing:
                request.settimeout(IDLE_SECONDS)
                request.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
                # TLS takes over the socket that it is given, and __exit__ needs one too.
                with self._tls.wrap_socket(request.dup(), server_side=True) as connection:
                    converse(connection, Session(self._store))
        except OSError as error:
            log.info("connection lost: %s", error)
        finally:
            self._connections.discard(request)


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
        # There is no telling where the next frame starts, so this error alone ends a session.
        send(session.refuse(error))


def log_frame(sender: str, frame: bytes) -> None:
    if log.isEnabledFor(logging.DEBUG):
        log.debug("%s %s", sender, epp.redact(frame).decode(errors="replace"))
