"""Several sessions of one account, and the callers that queue for them."""

from __future__ import annotations

import threading
from collections import deque
from time import monotonic
from typing import Any

from ..._envelope import Response
from ..base.errors import EppError
from .driver import Driver, Signal
from .errors import ClientError, NotConnected, log
from .login import SESSION_LIMIT
from .pacing import Backoff, RateLimit
from .requests import Request
from .session import Session
from .settings import Settings, is_transport

# A server may still count sessions that were lost, so its limit is not taken as final.
_SHRUNK_SECONDS = 300


class Sessions:
    """Only one session is opened at a time, so a wrong password is tried only once."""

    def __init__(
        self, settings: Settings, driver: Driver, size: int, wait_timeout: float | None
    ) -> None:
        self._settings = settings
        self._driver = driver
        self._size = size
        self._wait_timeout = wait_timeout
        self._rate = RateLimit.of(settings)
        self._backoff = Backoff()
        self._mutex = threading.RLock()  # Nothing waits while it holds this.
        self._all: set[Session] = set()
        self._idle: list[Session] = []
        self._opening: Session | None = None
        self._queue: deque[Signal] = deque()
        self._shrunk_to, self._shrunk_until = size, 0.0
        self._closed = False

    def after_fork(self) -> Sessions:
        """What a forked child uses in place of its parent's sessions."""
        own = Sessions(self._settings, self._driver, self._size, self._wait_timeout)
        # One transport cannot serve two processes.
        own._closed = self._closed or self._has_one_transport
        for session in list(self._all):
            session.connection.link.disown()
        return own

    @property
    def count(self) -> int:
        return sum(session.connection.logged_in for session in list(self._all))

    @property
    def connected(self) -> bool:
        return any(session.connected for session in list(self._all))

    async def start(self) -> None:
        """The user's own attempt to log in: it is made even after a refusal, and only once."""
        self._closed, self._settings.account.blocked = False, None
        self._backoff.reset()
        started = monotonic()
        while not self.count:
            session = await self._take(started)
            try:
                if session is self._opening:
                    await session.restore()
                    return
            finally:
                await self._give_back(session)

    async def send(self, request: Request) -> Any:
        if request.verb in ("login", "logout"):
            raise ClientError(f"nothing was sent: a pool sends each {request.verb} itself")
        started = monotonic()
        while True:
            session = await self._take(started)
            is_new = session is self._opening
            try:
                if not (await self._open(session) if is_new else session.connection.logged_in):
                    continue
                answer = await session.send(request)
                if isinstance(answer, Response) and answer.code == SESSION_LIMIT:
                    self._shrink()
                return answer
            except NotConnected:  # This error, and no other, says that nothing was sent.
                if is_new:
                    raise
            finally:
                await self._give_back(session)

    async def finish(self) -> None:
        """Logs each session out, once its command has its answer."""
        try:
            for session in self._stop():
                await session.finish()
        finally:
            await self.close()

    async def close(self) -> None:
        for session in self._stop():
            await session.close()

    @property
    def _has_one_transport(self) -> bool:
        return is_transport(self._settings.transport) and not callable(self._settings.transport)

    def _stop(self) -> list[Session]:
        with self._mutex:
            self._closed = True
            self._wake_first()
            return list(self._all)

    async def _take(self, started: float) -> Session:
        """A session for this caller alone: first come, first served."""
        with self._mutex:
            if not self._queue and (session := self._choose(monotonic())):
                return session
        patience = self._wait_timeout or self._settings.timeout
        ticket = self._driver.signal()
        try:
            self._queue.append(ticket)
            while True:
                with self._mutex:
                    ticket.clear()
                    now = monotonic()
                    if self._queue[0] is ticket and (session := self._choose(now)):
                        return session
                if now >= started + patience:
                    reason = f"no session with {self._settings.peer} was free in {patience:g} s"
                    raise self._backoff.give_up(reason)
                changes = (started + patience, self._backoff.due, self._shrunk_until)
                await ticket.wait(min(moment for moment in changes if moment > now) - now)
        finally:
            with self._mutex:
                self._queue.remove(ticket)
                self._wake_first()

    def _choose(self, now: float) -> Session | None:
        """An idle session, or else a new one for the caller to open, if that is allowed now."""
        settings = self._settings
        if self._closed:
            raise NotConnected(f"nothing was sent: the pool for {settings.peer} is closed")
        if self._idle:
            return self._idle.pop()
        if settings.account.blocked:
            if self._all:
                return None
            raise settings.account.no_more_attempts(settings.peer)
        limit = self._shrunk_to if now < self._shrunk_until else self._size
        if self._opening or len(self._all) >= limit or now < self._backoff.due:
            return None
        given = settings.transport
        transport = given() if is_transport(given) and callable(given) else given
        self._opening = Session(settings, self._driver, self._rate, transport, reconnect=False)
        self._all.add(self._opening)
        return self._opening

    async def _open(self, session: Session) -> bool:
        try:
            await session.restore()
        except EppError as error:
            if error.code == SESSION_LIMIT:
                self._shrink()
            self._backoff.failed(error, self._wait_timeout or self._settings.timeout)
            return False
        self._backoff.reset()
        with self._mutex:
            self._opening = None
            self._wake_first()
        return True

    def _shrink(self) -> None:
        # With no session open, the server is refusing all of them, and shows no limit.
        if count := self.count:
            self._shrunk_to, self._shrunk_until = count, monotonic() + _SHRUNK_SECONDS
            log.warning("%s allows no more than %d sessions for now", self._settings.peer, count)

    async def _give_back(self, session: Session) -> None:
        usable = session.connection.logged_in
        try:
            if not usable:
                await session.close()
        finally:
            with self._mutex:
                if session is self._opening:
                    self._opening = None
                if usable:
                    self._idle.append(session)
                else:
                    self._all.discard(session)
                self._wake_first()

    def _wake_first(self) -> None:
        if self._queue:
            self._queue[0].set()
