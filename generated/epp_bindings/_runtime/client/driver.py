"""All that the clients' logic needs from threads or from asyncio."""

from __future__ import annotations

from collections.abc import Coroutine
from contextlib import AbstractAsyncContextManager
from typing import Protocol

from .settings import Settings
from .transport import Link


class Signal(Protocol):
    """An event whose wait has a time-out."""

    def set(self) -> None: ...

    def clear(self) -> None: ...

    def is_set(self) -> bool: ...

    async def wait(self, seconds: float) -> bool: ...


class Driver(Protocol):
    def lock(self) -> AbstractAsyncContextManager[None]: ...

    def signal(self) -> Signal: ...

    def spawn(self, work: Coroutine[object, None, None]) -> None:
        """Runs `work` in the background, without keeping the program alive."""

    def socket_link(self, settings: Settings) -> Link: ...

    async def result(self, returned: object, timeout: float) -> object:
        """The result of a call to a user's transport, given what the call returned."""
