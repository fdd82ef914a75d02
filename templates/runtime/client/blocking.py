"""The blocking client and pool."""

from __future__ import annotations

import threading
from collections.abc import Callable, Coroutine, Iterator
from functools import partial
from typing import Any, Self, TypeVar

from ..._envelope import Greeting, Response
from ..protocol.frames import BaseCommand
from .base import Base, BaseClient, BasePool, Core
from .messages import next_message
from .pooling import Sessions
from .requests import HELLO, from_command, from_xml
from .session import Session
from .settings import Settings
from .sockets import SocketLink

T = TypeVar("T")


def _run(work: Coroutine[Any, None, T]) -> T:
    """With this module's driver a coroutine never suspends, so one step takes it to its end."""
    try:
        work.send(None)
    except StopIteration as end:
        result: T = end.value
        return result
    raise AssertionError("the blocking client waited for an event loop")


async def _call(function: Callable[..., T], *arguments: object) -> T:
    return function(*arguments)


class _Lock:
    def __init__(self) -> None:
        self._lock = threading.RLock()  # Re-entrant, so that a signal handler cannot deadlock.

    async def __aenter__(self) -> None:
        self._lock.acquire()

    async def __aexit__(self, kind: object, error: object, traceback: object) -> None:
        self._lock.release()


class _Signal:
    def __init__(self) -> None:
        self._event = event = threading.Event()
        self.set, self.clear, self.is_set = event.set, event.clear, event.is_set

    async def wait(self, seconds: float) -> bool:
        return self._event.wait(seconds)


class _Threads:
    def lock(self) -> _Lock:
        return _Lock()

    def signal(self) -> _Signal:
        return _Signal()

    def spawn(self, work: Coroutine[object, None, None]) -> None:
        threading.Thread(target=_run, args=(work,), name="epp-keepalive", daemon=True).start()

    def socket_link(self, settings: Settings) -> SocketLink:
        return SocketLink(settings)

    async def result(self, returned: object, timeout: float) -> object:
        return returned


class _Blocking(Base[Core]):
    _driver = _Threads()
    _blocking = True

    def send(self, command: BaseCommand, *, check: bool = True) -> Response:
        """Sends a command, with a fresh clTRID unless it has one, and returns the answer.

        A failure code is returned, not raised. `OutcomeUnknown` means that the command may have
        taken effect; after any other `EppError`, it was not sent. With `check=False` the command
        is not validated, and keeps its extra elements.
        """
        response: Response = _run(self._core.send(from_command(command, check=check)))
        return response

    def send_xml(self, data: bytes) -> Response:
        """Like `send`, for exactly these bytes."""
        response: Response = _run(self._core.send(from_xml(data)))
        return response

    def hello(self) -> Greeting:
        """Asks for a fresh greeting, which also keeps an idle session alive."""
        greeting: Greeting = _run(self._core.send(HELLO))
        return greeting

    def messages(self) -> Iterator[Response]:
        """Each message in the poll queue. One is acknowledged only when you ask for the next."""
        reply = None
        while (reply := _run(next_message(self._core.send, reply))) is not None:
            yield reply


class Client(_Blocking[Session], BaseClient):
    """An EPP session. `with` connects and logs in, and logs out at the end.

    Threads may share it; their commands take turns. It never sends a command twice.
    """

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
            if not isinstance(error, KeyboardInterrupt):
                _run(self._core.finish(partial(_call, self.logout)))
        finally:
            self.close()

    def connect(self) -> Greeting:
        """Opens a new connection and reads the greeting. Raises `ConnectionFailed`."""
        return _run(self._core.connect())

    def login(self) -> Response:
        """Logs in. If the server refuses, closes the connection and raises `CommandFailed`."""
        return _run(self._core.login(partial(_call, self.send)))

    def logout(self) -> Response:
        """Ends the session, and closes the connection whatever the answer."""
        return _run(self._core.logout(partial(_call, self.close), partial(_call, self.send)))

    def close(self) -> None:
        """Closes the connection without logging out, even if another thread is waiting on it."""
        _run(self._core.close())


class Pool(_Blocking[Sessions], BasePool):
    """Up to `size` sessions for threads to share. `with` opens the first, and logs all out."""

    def __enter__(self) -> Self:
        self.connect()
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        _run(self._core.close() if isinstance(error, KeyboardInterrupt) else self._core.finish())

    def connect(self) -> None:
        """Opens the first session now, even after a refused login or `close`."""
        _run(self._core.start())

    def close(self) -> None:
        """Waits for the commands under way, and logs every session out."""
        _run(self._core.finish())
