"""Builds a folder of schemas into a temporary package, and imports it."""

import importlib.util
import itertools
import os
import subprocess
import sys
from pathlib import Path

from epp_gen.options import Options
from epp_gen.pipeline import generate

PYPROJECT = Path(__file__).parents[2] / "pyproject.toml"

_numbers = itertools.count(1)


def write_files(folder, files):
    """Writes text by relative path, and returns the folder."""
    for name, text in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    return folder


def build_package(folder, out, **options):
    """The imported package of the schemas in `folder`, written under `out` with a fresh name.

    The keywords are those of `Options`. Raises `Faults` as a build does.
    """
    name = f"built_{next(_numbers)}"
    home = write_files(Path(out) / name, generate(Options(Path(folder), **options)).files)
    spec = importlib.util.spec_from_file_location(name, home / "__init__.py")
    package = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)
    return package


def package_of(files, out, **options):
    """The same, for schemas and settings given as text by file name."""
    return build_package(write_files(Path(out) / "xsd", files), out, **options)


def complaints(tool, package):
    """What `mypy`, `basedpyright`, `ruff` or `black` reports for a built package; empty if nothing."""
    home = Path(package.__file__).parent
    arguments = {
        "mypy": ["--strict", "--config-file", os.devnull, "--cache-dir", os.devnull],
        "basedpyright": ["--project", PYPROJECT, "--pythonpath", sys.executable],
        "ruff": ["check", "--no-cache", "--config", PYPROJECT],
        "black": ["--diff", "--check", "--quiet", "--config", PYPROJECT],
    }
    command = [sys.executable, "-m", tool, *arguments[tool], home.name]
    done = subprocess.run(command, cwd=home.parent, capture_output=True, text=True, check=False)
    return f"{tool} failed:\n{done.stdout}{done.stderr}" if done.returncode else ""
