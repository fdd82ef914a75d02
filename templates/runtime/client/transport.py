"""What carries frames: the interface that users implement, and its form inside the client."""

from __future__ import annotations

from collections.abc import Awaitable, Callable
from typing import Protocol

from ..base.package import PACKAGE, make_public
from ..protocol.framing import FramingError
from .errors import NotConnected, log


class Transport(Protocol):
    """One connection to a server. Frames are XML, with no length header.

    An exception from `exchange` means that the outcome is unknown. Raise `NotConnected` only if
    nothing was sent. To let some exceptions reach the caller unchanged, list all the others in an
    attribute `connection_errors`.
    """

    def open(self) -> bytes:
        """Connects, and returns the greeting. It may be called again after `close`."""
        ...

    def exchange(self, frame: bytes, /) -> bytes:
        """Sends a frame once, and returns the answer."""
        ...

    def close(self) -> None:
        """Ends the connection. It may be called while `exchange` waits, and if `open` failed."""


class AsyncTransport(Protocol):
    """A `Transport` whose methods are coroutines."""

    async def open(self) -> bytes: ...

    async def exchange(self, frame: bytes, /) -> bytes: ...

    async def close(self) -> None: ...


class Link:
    """A transport as the client uses it, for one connection."""

    failures: tuple[type[Exception], ...] = (OSError, FramingError)
    """What it raises when the connection fails. Anything else reaches the caller unchanged."""
    ended: str | None = None
    """Why it became unusable while no answer was awaited."""
    unasked = b""
    """A frame that came then."""

    async def connect(self) -> None:
        """Does all that comes before the greeting."""

    async def catch_up(self) -> None:
        """Brings `ended` up to date, so that a hang-up does not put the next command in doubt."""

    async def exchange(self, frame: bytes) -> bytes:
        """Sends a frame and returns the answer. With no frame, returns the greeting."""
        raise NotImplementedError

    async def close(self) -> None:
        """Hangs up, and wakes whoever waits. It may be called again."""

    def disown(self) -> None:
        """In a forked child: lets go of the connection, and leaves it as it is."""


class CustomLink(Link):
    """A user's transport. `result` waits for a call's result, if that is needed."""

    failures = (ConnectionError, TimeoutError)

    def __init__(
        self, transport: Transport | AsyncTransport, result: Callable[[object], Awaitable[object]]
    ) -> None:
        self._transport = transport
        self._result = result
        self._failures = getattr(transport, "connection_errors", Exception)
        self._open = False

    async def exchange(self, frame: bytes) -> bytes:
        transport = self._transport
        try:
            answer = await self._result(transport.exchange(frame) if frame else transport.open())
        except NotConnected:
            raise
        except self._failures as error:
            raise ConnectionError(f"the transport raised {_name(error)}") from error
        finally:
            self._open |= not frame
        if not isinstance(answer, bytes | bytearray | memoryview):
            raise ConnectionError(f"the transport returned {type(answer).__name__}, not bytes")
        return bytes(answer)

    async def close(self) -> None:
        if self._open:
            self._open = False
            try:
                await self._result(self._transport.close())
            except Exception as error:  # It must not take the place of an answer.
                log.warning("the transport's close() raised %s", type(error).__name__)


def _name(error: BaseException) -> str:
    return f"{type(error).__name__}: {error}".removesuffix(": ")


make_public(Transport, AsyncTransport, module=f"{PACKAGE}.client")
