"""When the next command, and the next attempt to connect, may start."""

from __future__ import annotations

import threading
from random import SystemRandom
from time import monotonic

from ..base.errors import EppError
from ..protocol.results import CommandFailed
from .driver import Signal
from .errors import ConnectionFailed, NotConnected, OutcomeUnknown
from .login import TEMPORARY_FAILURES
from .settings import Settings

_FIRST_DELAY = 0.1
_LONGEST_DELAY = 30.0


class RateLimit:
    """Spaces commands evenly, so that there is never a burst."""

    def __init__(self, per_second: float) -> None:
        self._interval = 1 / per_second
        self._next = 0.0
        self._queue: list[object] = []
        self._mutex = threading.RLock()

    @staticmethod
    def of(settings: Settings) -> RateLimit | None:
        return RateLimit(settings.max_rate) if settings.max_rate else None

    async def wait(self, over: Signal) -> None:
        """Takes a turn only when it comes, so that callers who gave up delay nobody after them."""
        ticket = object()
        try:
            self._queue.append(ticket)
            while (seconds := self._try_turn(ticket)) and not await over.wait(seconds):
                pass
        finally:
            with self._mutex:
                self._queue.remove(ticket)

    def _try_turn(self, ticket: object) -> float:
        """Takes the turn if it is due, and otherwise returns the seconds until it may be."""
        with self._mutex:
            now = monotonic()
            seconds = max(self._next - now, 0) + self._queue.index(ticket) * self._interval
            if not seconds:
                self._next = now + self._interval
        return seconds


class Backoff:
    """The pause between failed attempts to connect and log in. All callers share it."""

    def __init__(self) -> None:
        self.reset()

    def reset(self) -> None:
        self.due = 0.0
        self.error: EppError | None = None
        self._delay = _FIRST_DELAY

    def failed(self, error: EppError, timeout: float) -> None:
        """Sets the time of the next attempt. Raises the error unless it may be a passing one."""
        # Half the time-out at most, so that each call gets an attempt.
        delay = min(self._delay, _LONGEST_DELAY, timeout / 2)
        self.due = monotonic() + delay * SystemRandom().uniform(0.5, 1)
        self.error, self._delay = error, 2 * delay
        lost = isinstance(error, ConnectionFailed | NotConnected | OutcomeUnknown)
        if not lost and not (isinstance(error, CommandFailed) and error.code in TEMPORARY_FAILURES):
            raise error

    def give_up(self, reason: str) -> NotConnected:
        cause = f"; the last attempt to connect gave: {self.error}" if self.error else ""
        return NotConnected(f"nothing was sent: {reason}{cause}")
