"""The tables and the chart of docs/performance.md."""

import os
import platform
import re
from importlib.metadata import version
from pathlib import Path

from benchmarks.frames import Times
from benchmarks.results import Ratio, duration

_START, _END = "<!-- measured -->", "<!-- /measured -->"
_PEERS = ("lxml", "xsdata", "xmlschema", "PyXB-X", "epptools", "pyepp")


def row(ratio: Ratio) -> str:
    target = f"{'at least' if ratio.at_least else 'at most'} {ratio.target:.2g}"
    result = f"{ratio.value:.{1 if ratio.value >= 4 else 2}f} {ratio.against}"
    verdict = "met" if ratio.met else "**missed**"
    return f"| {ratio.work} | {result} | {target} | {verdict} | {ratio.detail} |"


def tables(ratios: list[Ratio], times: Times) -> str:
    libraries = list(dict.fromkeys(name for taken in times.values() for name in taken))
    lines = ["| work | ratio | target | | measured |", "| --- " * 5 + "|", *map(row, ratios), ""]
    lines += [f"| a frame | {' | '.join(libraries)} |", "| --- " * (len(libraries) + 1) + "|"]
    for work, taken in times.items():
        cells = (duration(taken[name]) if name in taken else "" for name in libraries)
        lines.append(f"| {work} | {' | '.join(cells)} |")
    return "\n".join([*lines, "", _hardware()])


def _hardware() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    peers = ", ".join(f"{name} {version(name)}" for name in _PEERS)
    machine = f"{os.cpu_count()} cores of {model[1] if model else platform.machine()}"
    return f"Measured on {machine}, Linux, CPython {platform.python_version()}; {peers}."


def update(page: Path, measured: str) -> None:
    before, _, rest = page.read_text(encoding="utf-8").partition(_START)
    after = rest.partition(_END)[2]
    page.write_text(f"{before}{_START}\n{measured}\n{_END}{after}", encoding="utf-8")


def draw(times: Times, file: Path) -> None:
    from matplotlib.figure import Figure

    shown = {work: taken for work, taken in times.items() if "valid examples" in work}
    figure = Figure(figsize=(9, 2.6), layout="constrained")
    for axes, (work, taken) in zip(figure.subplots(1, len(shown)), shown.items(), strict=True):
        names = sorted(taken, key=taken.__getitem__, reverse=True)
        colours = ["#1f6feb" if name == "epp-gen" else "#afb8c1" for name in names]
        bars = axes.barh(names, [taken[name] * 1e6 for name in names], color=colours, log=True)
        axes.bar_label(bars, [duration(taken[name]) for name in names], padding=3)
        axes.set(title=work, xlabel="µs a frame, on a log scale", xlim=(1, 30_000))
        axes.spines[["top", "right"]].set_visible(False)
    figure.savefig(file, dpi=110, metadata={"Software": None})
