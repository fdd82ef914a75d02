"""Spreads work over the processors, where starting a worker is cheap and safe.

The standard pools will not do: one hangs if a worker is killed or Ctrl-C comes as it starts, and
the other leaves its workers behind if this process is killed.
"""

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, suppress
from multiprocessing.connection import Connection, wait
from typing import TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")

_MOST_WORKERS = 8


def in_parallel(work: Callable[[Job], Result], jobs: Sequence[Job]) -> Iterator[Result]:
    """The results in order, as `map` gives them. A job that no worker finishes is done here."""
    with ExitStack() as cleanup:
        idle = _start(lambda number: work(jobs[number]), cleanup)
        waiting = list(reversed(range(len(jobs))))
        busy: dict[Connection, int] = {}
        finished: dict[int, Result] = {}
        for number, job in enumerate(jobs):
            while number not in finished:
                while idle and waiting:
                    pipe, given = idle.pop(), waiting.pop()
                    with suppress(OSError):
                        pipe.send(given)
                        busy[pipe] = given
                if number not in busy.values():
                    finished[number] = work(job)
                    break
                ready = wait(list(busy))
                for pipe in [pipe for pipe in busy if pipe in ready]:
                    given = busy.pop(pipe)
                    with suppress(EOFError, OSError):
                        finished[given] = pipe.recv()
                        idle.append(pipe)
            yield finished.pop(number)


def _start(work: Callable[[int], object], cleanup: ExitStack) -> list[Connection]:
    """A pipe to each worker that could be started."""
    pipes: list[Connection] = []
    if (count := _workers()) == 1:
        return pipes
    context = multiprocessing.get_context("fork")
    # Ctrl-C reaches the workers too. They inherit this mask, so that only this process answers.
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        with suppress(OSError):
            for _ in range(count):
                ours, theirs = map(cleanup.enter_context, context.Pipe())
                worker = context.Process(
                    target=_serve, args=(work, theirs, [*pipes, ours]), daemon=True
                )
                worker.start()
                cleanup.callback(worker.join)
                cleanup.callback(worker.kill)
                theirs.close()
                pipes.append(ours)
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)
    return pipes


def _serve(work: Callable[[int], object], pipe: Connection, inherited: list[Connection]) -> None:
    """Ends quietly when the parent goes, or when a job fails: the parent then meets the error."""
    for each in inherited:
        each.close()
    with suppress(Exception):
        while True:
            pipe.send(work(pipe.recv()))


def _workers() -> int:
    """A worker that is not forked would spend its gain on imports, and threads make forks unsafe."""
    if sys.platform != "linux" or multiprocessing.current_process().daemon:
        return 1
    return 1 if threading.active_count() > 1 else min(len(os.sched_getaffinity(0)), _MOST_WORKERS)
