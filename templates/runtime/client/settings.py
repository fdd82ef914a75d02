"""A client's settings, once they are checked."""

from __future__ import annotations

import os
import ssl
import threading
from collections.abc import Callable
from dataclasses import dataclass
from datetime import tzinfo
from types import UnionType
from typing import Any

from ..base.limits import Limits
from .audit import Exchange
from .errors import ClientError
from .login import Account

Address = tuple[str, int]

_HIGHEST_PORT = 65535


@dataclass(kw_only=True, repr=False, slots=True)
class Settings:
    """What all the connections of one client or pool share."""

    peer: str
    """The server, for messages."""
    account: Account
    address: Address
    source_address: Address | None
    open_socket: Callable[[Address, float], object] | None
    context: ssl.SSLContext | None
    server_hostname: str
    transport: Any
    timeout: float
    limits: Limits
    timezone: tzinfo | None
    reconnect: bool
    keepalive: float | None
    max_rate: float | None
    on_exchange: Callable[[Exchange], object] | None


def require(name: str, value: object, kind: type | UnionType, meaning: str) -> None:
    if not isinstance(value, kind):
        raise ClientError(f"{name} must be {meaning}, not {type(value).__name__}")


def require_path(name: str, file: object) -> None:
    require(name, file, str | os.PathLike | None, "a path")
    # The error for a missing file would quote the private key.
    if isinstance(file, str) and "-----BEGIN" in file:
        raise ClientError(f"{name} must be a path, not the PEM text itself")


def require_function(name: str, value: object) -> None:
    if value is not None and not callable(value):
        raise ClientError(f"{name} must be a function, not {type(value).__name__}")


def require_unset(reason: str, **options: object) -> None:
    if given := [name for name, value in options.items() if value is not None]:
        raise ClientError(f"give either {reason}, or {' and '.join(given)}")


def positive(name: str, value: float, unit: str = "seconds") -> float:
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    if not is_number or not 0 < value <= threading.TIMEOUT_MAX:
        raise ClientError(f"{name} must be a positive number of {unit}, not {value!r}")
    return value


def peer_name(host: object, port: object) -> str:
    if not isinstance(host, str) or not host:
        raise ClientError(f"host must be a name or an address, not {host!r}")
    if host.count(":") == 1 or "/" in host:  # An IPv6 address has at least two colons.
        raise ClientError(f"host must be a name or an address, with no port, not {host!r}")
    if not isinstance(port, int) or not 0 < port <= _HIGHEST_PORT:
        raise ClientError(f"port must be an int from 1 to {_HIGHEST_PORT}, not {port!r}")
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


def local_address(given: object) -> Address | None:
    match given:
        case None:
            return None
        case str(host):
            return host, 0
        case str(host), int(port) if 0 <= port <= _HIGHEST_PORT:
            return host, port
    raise ClientError(f"source_address must be like ('192.0.2.7', 0), not {given!r}")


def is_transport(given: object) -> bool:
    """Whether it is a transport itself, and not a class or function that makes one."""
    methods = (getattr(given, name, None) for name in ("open", "exchange", "close"))
    return all(map(callable, methods)) and not isinstance(given, type)
