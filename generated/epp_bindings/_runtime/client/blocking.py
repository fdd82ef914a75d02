"""The blocking client."""

from __future__ import annotations

import socket
import ssl
import threading
from contextlib import suppress
from time import monotonic
from typing import Self, TypeVar

from ..._envelope import Command, Greeting, Response, logout
from ..base.errors import EppError
from .base import BaseClient
from .errors import ClientError
from .session import Exchange, Session, log
from .tls import describe

T = TypeVar("T", Greeting, Response)

_READ_SIZE = 65536


class Client(BaseClient):
    """An EPP session over TLS. `with` connects and logs in, and logs out at the end.

    Threads may share it; their commands take turns. It never sends a command twice.
    """

    def _set_up(self) -> None:
        self._socket: ssl.SSLSocket | None = None
        # Re-entrant, so that a signal handler can close the client.
        self._lock = threading.RLock()

    def __enter__(self) -> Self:
        self.connect()
        try:
            self.login()
        except BaseException:
            self.close()
            raise
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        try:
            if self.logged_in and not isinstance(error, KeyboardInterrupt):
                self.logout().raise_for_result()
        except EppError as failure:
            # The work is done, and an error here would cast doubt on it or hide the caller's own.
            log.warning("could not log out: %s", failure)
        finally:
            self.close()

    def connect(self) -> Greeting:
        """Opens a new connection and reads the greeting. Raises `ConnectionFailed`."""
        with self._lock:
            session = self._new_session()
            try:
                self._open(session)
                return self._exchange(session, session.opening())
            except BaseException:
                session.end("connecting failed")
                self._hang_up()
                raise

    def login(self) -> Response:
        """Logs in. If the server refuses, closes the connection and raises `CommandFailed`."""
        with self._lock:
            try:
                return self._finish_login(self.send(self._login_command()))
            finally:
                self._hang_up_if_ended()

    def send(self, command: Command) -> Response:
        """Sends a command, with a fresh clTRID unless it has one, and returns the answer.

        A failure code is returned, not raised. `OutcomeUnknown` means that the command may have
        taken effect; after any other `EppError`, it was not sent.
        """
        with self._lock:
            return self._exchange(self._session, self._session.command(command))

    def hello(self) -> Greeting:
        """Asks for a fresh greeting, which also keeps an idle session alive."""
        with self._lock:
            return self._exchange(self._session, self._session.hello())

    def logout(self) -> Response:
        """Ends the session, and closes the connection whatever the answer."""
        with self._lock:
            try:
                return self.send(logout())
            finally:
                self.close()

    def close(self) -> None:
        """Closes the connection without logging out, even if another thread is waiting on it."""
        self._session.end("the client closed the connection")
        if not self._lock.acquire(blocking=False):
            if connection := self._socket:
                # Wakes that thread. SSLSocket's own shutdown would let it write on in the clear.
                with suppress(OSError):
                    socket.socket.shutdown(connection, socket.SHUT_RDWR)
            self._lock.acquire()
        try:
            self._hang_up_if_ended()
        finally:
            self._lock.release()

    def _open(self, session: Session) -> None:
        try:
            with socket.create_connection(self._address, self._timeout) as plain:
                plain.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
                self._socket = self._context.wrap_socket(
                    plain, server_hostname=self._server_hostname, do_handshake_on_connect=False
                )
            self._socket.do_handshake()
        except (OSError, ValueError) as error:  # A malformed host name is a ValueError.
            raise session.fail(describe(error, self._timeout)) from error

    def _exchange(self, session: Session, exchange: Exchange[T]) -> T:
        if session.busy:  # Only a signal handler can get past the lock.
            raise ClientError("nothing was sent: this thread is still waiting for an answer")
        try:
            if exchange.payload:
                self._catch_up(session)
            return self._converse(session, exchange, memoryview(session.begin(exchange)))
        except OSError as error:
            raise session.fail(describe(error, self._timeout)) from error
        except BaseException as error:
            session.interrupt(error)
            raise
        finally:
            self._hang_up_if_ended()

    def _converse(self, session: Session, exchange: Exchange[T], unsent: memoryview) -> T:
        connection, deadline = self._socket, monotonic() + self._timeout
        assert connection
        while (left := deadline - monotonic()) > 0:
            connection.settimeout(left)
            if unsent:
                unsent = unsent[connection.send(unsent) :]
            elif (answer := session.receive(exchange, connection.recv(_READ_SIZE))) is not None:
                return answer
        raise TimeoutError

    def _catch_up(self, session: Session) -> None:
        """Notices that the server hung up while idle, before a command is put in doubt."""
        if self._socket and not session.ended:
            try:
                self._socket.setblocking(False)
                session.receive_while_idle(self._socket.recv(_READ_SIZE))
            except (ssl.SSLWantReadError, ssl.SSLWantWriteError):
                pass
            except OSError as error:
                session.end(describe(error, self._timeout))

    def _hang_up_if_ended(self) -> None:
        if self._session.ended:
            self._hang_up()

    def _hang_up(self) -> None:
        connection, self._socket = self._socket, None
        if connection:
            # Sends TLS's closing alert, and does not wait for the server's.
            with connection, suppress(OSError, ValueError):
                connection.setblocking(False)
                connection.unwrap()
