"""The settings and the state that both clients have."""

from __future__ import annotations

import os
import ssl
import threading
from collections.abc import Iterable
from types import UnionType

from ..._envelope import Command, Greeting, Response
from ..base.limits import DEFAULT_LIMITS, Limits
from ..protocol.results import CommandFailed
from ..schema.bindings import LoginExtension
from ..schema.plain import as_list
from .errors import ClientError, NotConnected
from .login import Account
from .session import Session
from .tls import File, make_context

_HIGHEST_PORT = 65535


class BaseClient:
    def __init__(
        self,
        host: str,
        port: int = 700,
        *,
        cl_id: str,
        pw: str,
        new_pw: str | None = None,
        lang: str | None = None,
        obj_uri: Iterable[str] | None = None,
        ext_uri: Iterable[str] | None = None,
        login_extensions: Iterable[LoginExtension] = (),
        ca_file: File | None = None,
        cert_file: File | None = None,
        key_file: File | None = None,
        context: ssl.SSLContext | None = None,
        server_hostname: str | None = None,
        timeout: float = 30,
        limits: Limits = DEFAULT_LIMITS,
    ) -> None:
        """Keeps the settings and loads the certificates. It does not connect.

        Args:
            new_pw: Replaces `pw` at the first login that succeeds.
            lang: By default English if the server offers it, or else its first language.
            obj_uri: The object services to log in with; by default those that both sides know.
            ext_uri: The extensions to log in with; by default those that both sides know.
            ca_file: The authorities to trust, in place of the system's.
            cert_file: The client's certificate, and its key unless `key_file` has that.
            context: TLS settings of your own, in place of the three files.
            server_hostname: The name that the server's certificate must have; by default `host`.
            timeout: Seconds for each whole exchange, from the first byte sent to the last read.
            limits: The most that a frame from the server may hold.
        """
        if not isinstance(host, str) or not host:
            raise ClientError(f"host must be a name or an address, not {host!r}")
        if host.count(":") == 1 or "/" in host:  # An IPv6 address has at least two colons.
            raise ClientError(f"host must be a name or an address, with no port, not {host!r}")
        if not isinstance(port, int) or not 0 < port <= _HIGHEST_PORT:
            raise ClientError(f"port must be an int from 1 to {_HIGHEST_PORT}, not {port!r}")
        self.timeout = timeout
        _require("limits", limits, Limits, "a Limits")
        _require("context", context, ssl.SSLContext | None, "an ssl.SSLContext")
        _require("server_hostname", server_hostname, str | None, "a str")
        _require_path("ca_file", ca_file)
        _require_path("cert_file", cert_file)
        _require_path("key_file", key_file)
        if context is not None and (ca_file, cert_file, key_file) != (None, None, None):
            raise ClientError("give either context, or ca_file, cert_file and key_file")
        self._address = host, port
        self._peer = f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
        self._context = context or make_context(ca_file, cert_file, key_file)
        self._server_hostname = server_hostname or host
        self._limits = limits
        self._account = Account(
            cl_id=cl_id,
            pw=pw,
            new_pw=new_pw,
            lang=lang,
            obj_uri=None if obj_uri is None else as_list(obj_uri),
            ext_uri=None if ext_uri is None else as_list(ext_uri),
            extensions=as_list(login_extensions),
        )
        self._session = Session(self._peer, self._account, limits)
        self._session.ended = "use the client in a with statement, or call connect()"
        self._set_up()

    def _set_up(self) -> None:
        """Makes what a client needs for its kind of I/O."""
        raise NotImplementedError

    @property
    def timeout(self) -> float:
        """Seconds for each exchange. It can be changed between commands, for a slow one."""
        return self._timeout

    @timeout.setter
    def timeout(self, seconds: float) -> None:
        if not isinstance(seconds, int | float) or not 0 < seconds <= threading.TIMEOUT_MAX:
            raise ClientError(f"timeout must be a positive number of seconds, not {seconds!r}")
        self._timeout = seconds

    @property
    def greeting(self) -> Greeting:
        """The latest greeting. It is read leniently, and `problems` lists its faults."""
        if self._session.greeting is None:
            raise NotConnected(f"there is no greeting from {self._peer} yet; connect first")
        return self._session.greeting

    @property
    def connected(self) -> bool:
        """Whether the connection is open, as far as the client has seen."""
        return not self._session.ended

    @property
    def logged_in(self) -> bool:
        """Whether a login has succeeded on the open connection."""
        return self._session.logged_in

    @property
    def unanswered(self) -> str | None:
        """The clTRID of the latest connection's command whose outcome is unknown, if it has one."""
        return self._session.unanswered

    def __repr__(self) -> str:
        state = "logged in" if self.logged_in else "connected" if self.connected else "closed"
        return f"<{type(self).__name__} {self._account.cl_id!r} at {self._peer}, {state}>"

    def _new_session(self) -> Session:
        if self.connected:
            raise ClientError(f"already connected to {self._peer}")
        self._session = Session(self._peer, self._account, self._limits)
        return self._session

    def _login_command(self) -> Command:
        self._session.require_open()
        if self.logged_in:
            raise ClientError(f"already logged in at {self._peer}")
        return self._account.login_command(self.greeting)

    def _finish_login(self, response: Response) -> Response:
        if response.ok:
            self._account.logged_in()
            return response
        self._session.end(f"the login failed with {response.code}")
        error = CommandFailed(response)
        error.message = self._session.mask(error.message)
        error.args = (f"{error.code} {error.message}",)
        raise error


def _require(name: str, value: object, kind: type | UnionType, meaning: str) -> None:
    if not isinstance(value, kind):
        raise ClientError(f"{name} must be {meaning}, not {type(value).__name__}")


def _require_path(name: str, file: object) -> None:
    _require(name, file, str | os.PathLike | None, "a path")
    # The error for a missing file would quote the private key.
    if isinstance(file, str) and "-----BEGIN" in file:
        raise ClientError(f"{name} must be a path, not the PEM text itself")
