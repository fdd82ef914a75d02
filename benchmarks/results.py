"""What a measurement yields."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Ratio:
    work: str
    against: str
    value: float
    target: float | None
    at_least: bool
    """Whether the target is a minimum; otherwise it is a maximum."""
    detail: str

    @property
    def met(self) -> bool:
        if self.target is None:
            return True
        return self.value >= self.target if self.at_least else self.value <= self.target


def duration(seconds: float) -> str:
    if seconds >= 0.1:
        return f"{seconds:.2f} s"
    if seconds >= 0.001:
        return f"{seconds * 1e3:.1f} ms"
    return f"{seconds * 1e6:.1f} µs" if seconds < 1e-4 else f"{seconds * 1e6:.0f} µs"


def faster(work: str, peer: str, ours: float, theirs: float, target: float) -> Ratio:
    detail = f"{duration(ours)} against {duration(theirs)}"
    return Ratio(work, f"times as fast as {peer}", theirs / ours, target, True, detail)


def within(work: str, peer: str, ours: float, theirs: float, target: float | None = None) -> Ratio:
    detail = f"{duration(ours)} against {duration(theirs)}"
    return Ratio(work, f"times the time of {peer}", ours / theirs, target, False, detail)


def no_larger(work: str, peer: str, ours: float, theirs: float, target: float) -> Ratio:
    detail = f"{ours / 2**20:.1f} MiB against {theirs / 2**20:.1f} MiB"
    return Ratio(work, f"times the memory of {peer}", ours / theirs, target, False, detail)
