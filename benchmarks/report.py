"""The table and the chart of docs/performance.md."""

import os
import platform
import re
from importlib.metadata import version
from pathlib import Path

from benchmarks.results import Ratio, Times, duration

_START, _END = "<!-- measured -->", "<!-- /measured -->"
_PEERS = ("lxml", "xsdata", "xmlschema", "PyXB-X", "epptools", "pyepp")


def row(ratio: Ratio) -> str:
    result = f"{ratio.value:.{1 if ratio.value >= 4 else 2}f} {ratio.against}"
    return f"| {ratio.work} | {result} | {ratio.detail} |"


def table(ratios: list[Ratio]) -> str:
    head = ["| Work | Ratio | Measured |", "| --- | --- | --- |"]
    return "\n".join([*head, *map(row, ratios), "", _hardware()])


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

    figure = Figure(figsize=(12, 2.8), layout="constrained")
    for axes, (work, taken) in zip(figure.subplots(1, len(times)), times.items(), strict=True):
        names = sorted(taken, key=taken.__getitem__, reverse=True)
        colours = ["#1f6feb" if name.startswith("epp-gen") else "#afb8c1" for name in names]
        bars = axes.barh(names, [taken[name] * 1e6 for name in names], color=colours, log=True)
        axes.bar_label(bars, [duration(taken[name]) for name in names], padding=3)
        axes.set(title=work, xlabel="µs, on a log scale", xlim=(1, 100_000))
        axes.spines[["top", "right"]].set_visible(False)
    figure.savefig(file, dpi=110, metadata={"Software": None})
