"""Interleaved timing, so that a busy moment slows every library equally."""

import os
import statistics
import subprocess
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

_SLICE_SECONDS = 0.02


def race(contestants: Mapping[str, Callable[[], object]], rounds: int = 25) -> dict[str, float]:
    """The median seconds for one call of each, with the garbage collector left on."""
    repeats = {}
    for name, work in contestants.items():
        work()  # Imports, and whatever else is done once.
        repeats[name] = max(1, round(_SLICE_SECONDS / _seconds(work, 1)))
    times: dict[str, list[float]] = {name: [] for name in contestants}
    for _ in range(rounds):
        for name, work in contestants.items():
            times[name].append(_seconds(work, repeats[name]))
    return {name: statistics.median(taken) for name, taken in times.items()}


def _seconds(work: Callable[[], object], repeats: int) -> float:
    start = time.perf_counter()
    for _ in range(repeats):
        work()
    return (time.perf_counter() - start) / repeats


class Cost(NamedTuple):
    seconds: float
    peak_bytes: float
    output: str = ""


def run(command: Sequence[str | Path], folder: Path) -> Cost:
    start = time.perf_counter()
    with subprocess.Popen(
        command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    ) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise RuntimeError(f"{command} failed:\n{output}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss * 1024, output)


def race_processes(contestants: Mapping[str, Callable[[], Cost]], rounds: int) -> dict[str, Cost]:
    """The median cost of each, after one round that fills the disk and bytecode caches."""
    costs: dict[str, list[Cost]] = {name: [] for name in contestants}
    for _ in range(rounds + 1):
        for name, work in contestants.items():
            costs[name].append(work())
    return {
        name: Cost(
            statistics.median(cost.seconds for cost in taken[1:]),
            statistics.median(cost.peak_bytes for cost in taken[1:]),
        )
        for name, taken in costs.items()
    }
