"""EPP over TLS (RFC 5734). Each client is imported on first use, so `Client` needs no asyncio."""

from importlib import import_module
from typing import TYPE_CHECKING

from .errors import ClientError, ConnectionFailed, NotConnected, OutcomeUnknown

__all__ = [
    "AsyncClient",
    "Client",
    "ClientError",
    "ConnectionFailed",
    "NotConnected",
    "OutcomeUnknown",
]

_HOMES = {"AsyncClient": ".asynchronous", "Client": ".blocking"}

if TYPE_CHECKING:
    from .asynchronous import AsyncClient
    from .blocking import Client
else:

    def __getattr__(name):
        if name in _HOMES:
            return getattr(import_module(_HOMES[name], __name__), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
