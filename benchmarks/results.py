"""What a measurement yields."""

from dataclasses import dataclass

Times = dict[str, dict[str, float]]
"""Seconds for the chart, by work and then by library."""


@dataclass(frozen=True)
class Ratio:
    work: str
    against: str
    value: float
    detail: str


def duration(seconds: float) -> str:
    if seconds >= 0.1:
        return f"{seconds:.2f} s"
    if seconds >= 0.001:
        return f"{seconds * 1e3:.1f} ms"
    return f"{seconds * 1e6:.1f} µs" if seconds < 1e-4 else f"{seconds * 1e6:.0f} µs"


def faster(work: str, peer: str, ours: float, theirs: float) -> Ratio:
    detail = f"{duration(ours)} against {duration(theirs)}"
    return Ratio(work, f"times as fast as {peer}", theirs / ours, detail)


def within(work: str, peer: str, ours: float, theirs: float) -> Ratio:
    detail = f"{duration(ours)} against {duration(theirs)}"
    return Ratio(work, f"times the time of {peer}", ours / theirs, detail)


def no_larger(work: str, peer: str, ours: float, theirs: float) -> Ratio:
    detail = f"{ours / 2**20:.1f} MiB against {theirs / 2**20:.1f} MiB"
    return Ratio(work, f"times the memory of {peer}", ours / theirs, detail)
