"""Blocking and asyncio clients and pools for EPP, their transports, and their errors."""

from typing import TYPE_CHECKING

from ._runtime.client.audit import Exchange
from ._runtime.client.blocking import Client, Pool
from ._runtime.client.errors import ClientError, ConnectionFailed, NotConnected, OutcomeUnknown
from ._runtime.client.transport import AsyncTransport, Transport

__all__ = [
    "AsyncClient",
    "AsyncPool",
    "AsyncTransport",
    "Client",
    "ClientError",
    "ConnectionFailed",
    "Exchange",
    "NotConnected",
    "OutcomeUnknown",
    "Pool",
    "Transport",
]

if TYPE_CHECKING:
    from ._runtime.client.asynchronous import AsyncClient, AsyncPool
else:

    def __getattr__(name):
        if name in ("AsyncClient", "AsyncPool"):
            from ._runtime.client import asynchronous  # For start-up time.

            return getattr(asynchronous, name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
