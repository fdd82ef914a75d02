"""The arguments and the properties that the blocking and the asyncio classes share."""

from __future__ import annotations

import inspect
import ssl
from collections.abc import Awaitable, Callable, Iterable
from datetime import tzinfo
from os import getpid
from socket import socket
from typing import ClassVar, Generic, Required, TypeAlias, TypedDict, TypeVar, Unpack

from ..._envelope import Greeting, Response
from ..base.limits import DEFAULT_LIMITS, Limits
from ..schema.bindings import LoginExtension
from ..schema.plain import as_list
from . import settings as check
from .audit import Exchange
from .driver import Driver
from .errors import ClientError, NotConnected, log
from .login import Account
from .pacing import RateLimit
from .pooling import Sessions
from .session import Session
from .settings import Address, Settings
from .tls import File, KeyPassword, make_context
from .transport import AsyncTransport, Transport

Core = TypeVar("Core", Session, Sessions)
OpenSocket: TypeAlias = Callable[[Address, float], socket | Awaitable[socket]]
AnyTransport: TypeAlias = Transport | AsyncTransport | Callable[[], Transport | AsyncTransport]


class Base(Generic[Core]):
    _driver: ClassVar[Driver]
    _blocking: ClassVar[bool]

    def __init__(
        self,
        host: str | None = None,
        port: int = 700,
        *,
        cl_id: str,
        pw: str,
        new_pw: str | None = None,
        lang: str | None = None,
        obj_uri: Iterable[str] | None = None,
        ext_uri: Iterable[str] | None = None,
        exclude_uri: Iterable[str] = (),
        login_extensions: Iterable[LoginExtension] = (),
        ca_file: File | None = None,
        cert_file: File | None = None,
        key_file: File | None = None,
        key_password: KeyPassword | None = None,
        context: ssl.SSLContext | None = None,
        server_hostname: str | None = None,
        tls: bool = True,
        source_address: Address | str | None = None,
        open_socket: OpenSocket | None = None,
        transport: AnyTransport | None = None,
        timeout: float = 30,
        reconnect: bool = False,
        keepalive: float | None = None,
        max_rate: float | None = None,
        on_exchange: Callable[[Exchange], object] | None = None,
        limits: Limits = DEFAULT_LIMITS,
        timezone: tzinfo | None = None,
    ) -> None:
        """Keeps the settings and loads the certificates. It does not connect.

        Args:
            new_pw: Replaces `pw` at the first login that succeeds.
            lang: By default English if the server offers it, or else its first language.
            obj_uri: The object services to log in with; by default those that both sides know.
            ext_uri: The extensions to log in with; by default those that both sides know.
            exclude_uri: Services and extensions to leave out of those two defaults.
            ca_file: The authorities to trust, in place of the system's.
            cert_file: The client's certificate, and its key unless `key_file` has that.
            key_password: Decrypts the key.
            context: TLS settings of your own, in place of the three files.
            server_hostname: The name that the server's certificate must have; by default `host`.
            tls: `False` sends everything in the clear, for a test registry or a TLS tunnel.
            source_address: The local address and port to connect from.
            open_socket: Takes the server's address and the time-out, and gives a connected socket.
            transport: Replaces the connection. It may also be a function that makes a transport.
            timeout: Seconds for each whole exchange, from the first byte sent to the last read.
            reconnect: Whether a command that finds the session gone first opens a new one.
            keepalive: Seconds without a command after which a hello is sent.
            max_rate: The most commands to send in a second.
            on_exchange: Is called with each `Exchange`, for audit logs and metrics.
            limits: The most that a frame from the server may hold.
            timezone: The zone of times that the server sends without one.
        """
        check.require("limits", limits, Limits, "a Limits")
        check.require("timezone", timezone, tzinfo | None, "a tzinfo, such as a ZoneInfo")
        check.require("context", context, ssl.SSLContext | None, "an ssl.SSLContext")
        check.require("server_hostname", server_hostname, str | None, "a str")
        check.require("tls", tls, bool, "True or False")
        check.require("reconnect", reconnect, bool, "True or False")
        check.require_function("open_socket", open_socket)
        check.require_function("on_exchange", on_exchange)
        if inspect.iscoroutinefunction(on_exchange):
            raise ClientError("on_exchange must be a plain function; it can start a task")
        if not callable(key_password):
            check.require("key_password", key_password, str | bytes | None, "a str")
        files = {"ca_file": ca_file, "cert_file": cert_file, "key_file": key_file}
        for name, file in files.items():
            check.require_path(name, file)
        keys = {**files, "key_password": key_password}
        secure = {**keys, "context": context, "server_hostname": server_hostname}
        unnamed = host is None and transport is not None
        peer = "the server" if unnamed else check.peer_name(host, port)
        if open_socket:
            check.require_unset("open_socket", source_address=source_address)
        if transport is not None:
            self._check_transport(transport)
            routes = {"source_address": source_address, "open_socket": open_socket}
            check.require_unset("transport", **secure, **routes)
        elif not tls:
            check.require_unset("tls=False", **secure)
            log.warning("TLS is off: passwords go to %s in the clear", peer)
        elif context:
            check.require_unset("context", **keys)
        else:
            context = make_context(ca_file, cert_file, key_file, key_password)
        account = Account(
            cl_id=cl_id,
            pw=pw,
            new_pw=new_pw,
            lang=lang,
            obj_uri=None if obj_uri is None else as_list(obj_uri),
            ext_uri=None if ext_uri is None else as_list(ext_uri),
            exclude_uri=as_list(exclude_uri),
            extensions=as_list(login_extensions),
        )
        self._settings = Settings(
            peer=peer,
            account=account,
            address=(host or "", port),
            source_address=check.local_address(source_address),
            open_socket=open_socket,
            context=context,
            server_hostname=server_hostname or host or "",
            transport=transport,
            timeout=check.positive("timeout", timeout),
            limits=limits,
            timezone=timezone,
            reconnect=reconnect,
            keepalive=None if keepalive is None else check.positive("keepalive", keepalive),
            max_rate=None if max_rate is None else check.positive("max_rate", max_rate, "commands"),
            on_exchange=on_exchange,
        )
        self._own: tuple[int, Core] = getpid(), self._new_core()
        self._forked: dict[tuple[int, Core], Core] = {}

    def _new_core(self) -> Core:
        raise NotImplementedError

    @property
    def _core(self) -> Core:
        """The logic, for this process. Some servers fork without running Python's fork hooks."""
        pid, core = self._own
        if pid != getpid():
            # The key keeps the parent's objects, whose finalizers might close its connections.
            core = self._forked.setdefault((getpid(), core), core.after_fork())
            self._own = getpid(), core
        return core

    def _check_transport(self, transport: object) -> None:
        if not check.is_transport(transport) and not callable(transport):
            kind = type(transport).__name__
            raise ClientError(f"transport must have open, exchange and close, and {kind} does not")
        if self._blocking and inspect.iscoroutinefunction(getattr(transport, "exchange", None)):
            raise ClientError(f"an async transport needs an Async{type(self).__name__}")

    @property
    def timeout(self) -> float:
        """Seconds for each exchange. It can be changed between commands, for a slow one."""
        return self._settings.timeout

    @timeout.setter
    def timeout(self, seconds: float) -> None:
        self._settings.timeout = check.positive("timeout", seconds)

    @property
    def greeting(self) -> Greeting:
        """The latest greeting. It is read leniently, and `problems` lists its faults."""
        if self._settings.account.greeting is None:
            peer = self._settings.peer
            raise NotConnected(f"there is no greeting from {peer} yet; connect first")
        return self._settings.account.greeting

    @property
    def login_response(self) -> Response | None:
        """The answer to the latest login that succeeded, with any warning about the password."""
        return self._settings.account.login_response

    @property
    def connected(self) -> bool:
        """Whether a connection is open, as far as the client has seen."""
        return self._core.connected

    def _repr(self, state: str) -> str:
        settings = self._settings
        return f"<{type(self).__name__} {settings.account.cl_id!r} at {settings.peer}, {state}>"


class BaseClient(Base[Session]):
    def _new_core(self) -> Session:
        settings = self._settings
        rate, transport = RateLimit.of(settings), settings.transport
        return Session(settings, self._driver, rate, transport, reconnect=settings.reconnect)

    @property
    def logged_in(self) -> bool:
        """Whether a login has succeeded on the open connection, and no 2002 has come since."""
        return self._core.connection.logged_in

    @property
    def unanswered(self) -> str | None:
        """The clTRID of the latest connection's command whose outcome is unknown, if it has one."""
        return self._core.connection.unanswered

    def __repr__(self) -> str:
        state = "logged in" if self.logged_in else "connected" if self.connected else "closed"
        return self._repr(state)


class Options(TypedDict, total=False):
    """The arguments that a pool has in common with a client."""

    cl_id: Required[str]
    pw: Required[str]
    new_pw: str | None
    lang: str | None
    obj_uri: Iterable[str] | None
    ext_uri: Iterable[str] | None
    exclude_uri: Iterable[str]
    login_extensions: Iterable[LoginExtension]
    ca_file: File | None
    cert_file: File | None
    key_file: File | None
    key_password: KeyPassword | None
    context: ssl.SSLContext | None
    server_hostname: str | None
    tls: bool
    source_address: Address | str | None
    open_socket: OpenSocket | None
    transport: AnyTransport | None
    timeout: float
    reconnect: bool
    keepalive: float | None
    max_rate: float | None
    on_exchange: Callable[[Exchange], object] | None
    limits: Limits
    timezone: tzinfo | None


class BasePool(Base[Sessions]):
    def __init__(
        self,
        host: str | None = None,
        port: int = 700,
        *,
        size: int = 4,
        wait_timeout: float | None = None,
        **options: Unpack[Options],
    ) -> None:
        """Takes a client's arguments, and two more. It does not connect.

        Args:
            size: The most sessions to have open.
            wait_timeout: Seconds that a command waits for a session; by default `timeout`.
        """
        if not isinstance(size, int) or isinstance(size, bool) or size < 1:
            raise ClientError(f"size must be an int, and at least 1, not {size!r}")
        if options.get("reconnect") is False:
            raise ClientError("a pool always replaces a dead session; leave out reconnect")
        if size > 1 and check.is_transport(one := options.get("transport")) and not callable(one):
            raise ClientError(
                "each session needs its own transport; give a function that makes one"
            )
        self._size = size
        self._wait_timeout = wait_timeout
        if wait_timeout is not None:
            check.positive("wait_timeout", wait_timeout)
        super().__init__(host, port, **options)

    def _new_core(self) -> Sessions:
        return Sessions(self._settings, self._driver, self._size, self._wait_timeout)

    @property
    def sessions(self) -> int:
        """How many sessions are logged in, as far as the pool has seen."""
        return self._core.count

    def __repr__(self) -> str:
        return self._repr(f"{self.sessions} of {self._size} sessions")
