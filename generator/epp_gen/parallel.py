"""Spreads work over the processors, where starting a worker is cheap and safe."""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")

_MOST_WORKERS = 8


def in_parallel(work: Callable[[Job], Result], jobs: Sequence[Job]) -> Iterator[Result]:
    """The results in order, as `map` gives them."""
    try:
        count = _workers()
        # Ctrl-C reaches the workers too, and only this process should answer it.
        ignore = (signal.SIGINT, signal.SIG_IGN)
        pool = count > 1 and multiprocessing.get_context("fork").Pool(count, signal.signal, ignore)
    except (OSError, ImportError):  # Some containers have no semaphores.
        pool = False
    if not pool:
        yield from map(work, jobs)
        return
    with pool:
        yield from pool.imap(work, jobs)


def _workers() -> int:
    """A worker that is not forked would spend its gain on imports, and threads make forks unsafe."""
    if sys.platform != "linux" or multiprocessing.current_process().daemon:
        return 1
    return 1 if threading.active_count() > 1 else min(len(os.sched_getaffinity(0)), _MOST_WORKERS)
