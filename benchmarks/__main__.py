"""Prints each ratio as it is measured. `--write` puts them all in docs/performance.md."""

import argparse
import os
import sys
import tempfile
from pathlib import Path

from benchmarks import clients, frames, processes, report, server
from benchmarks.results import Times
from benchmarks.workspace import ROOT, Workspace


def main() -> None:
    times: Times = {}
    parts = {
        "clients": lambda workspace: clients.measure(workspace, times),
        "server": server.measure,
        "frames": lambda workspace: frames.measure(workspace, times),
        "starting": processes.starting,
        "building": processes.building,
        "growing": processes.growing,
        "holding": processes.holding,
    }
    parser = argparse.ArgumentParser(prog="nox -s bench --", description=__doc__)
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--only", choices=parts)
    choice.add_argument("--write", action="store_true")
    arguments = parser.parse_args()
    # xsdata runs ruff from the path, and start-up is timed as installed code has it: compiled.
    os.environ["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    ratios = []
    with tempfile.TemporaryDirectory() as folder:
        workspace = Workspace(Path(folder))
        for name in [arguments.only] if arguments.only else parts:
            for ratio in parts[name](workspace):
                print(report.row(ratio), flush=True)
                ratios.append(ratio)
    if arguments.write:
        report.update(ROOT / "docs" / "performance.md", report.table(ratios))
        report.draw(times, ROOT / "docs" / "performance.png")


if __name__ == "__main__":
    main()
