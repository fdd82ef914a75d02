"""A blocking client and an asyncio client for EPP over TLS (RFC 5734), and their errors."""

from typing import TYPE_CHECKING

from ._runtime.client.blocking import Client
from ._runtime.client.errors import ClientError, ConnectionFailed, NotConnected, OutcomeUnknown

__all__ = [
    "AsyncClient",
    "Client",
    "ClientError",
    "ConnectionFailed",
    "NotConnected",
    "OutcomeUnknown",
]

if TYPE_CHECKING:
    from ._runtime.client.asynchronous import AsyncClient
else:

    def __getattr__(name):
        if name == "AsyncClient":
            from ._runtime.client.asynchronous import AsyncClient  # For start-up time.

            return AsyncClient
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
