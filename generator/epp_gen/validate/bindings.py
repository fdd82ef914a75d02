"""Generates a package away from the user's project, and imports it."""

import importlib.util
import os
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from traceback import extract_tb
from types import ModuleType

from epp_gen.faults import Fault, Faults, Place
from epp_gen.options import Options
from epp_gen.output.inputs import read_inputs
from epp_gen.output.package import Package, Progress, make_package, write_package
from epp_gen.output.survey import survey

_KEPT_FOR_SECONDS = 30 * 24 * 60 * 60
_numbers = count()


@contextmanager
def scratch_bindings(package: Package) -> Iterator[ModuleType]:
    with TemporaryDirectory(prefix="epp-gen-") as scratch:
        folder = Path(scratch, "package")
        write_package(package, folder)
        with _imported(folder) as bindings:
            yield bindings


@contextmanager
def cached_bindings(options: Options, progress: Progress | None = None) -> Iterator[ModuleType]:
    """Uses the user's cache folder if it can, and otherwise a scratch folder."""
    cache = _cache_folder()
    if cache and _is_ready(folder := cache / read_inputs(options).fingerprint):
        with _imported(folder) as bindings:
            yield bindings
        return
    package = make_package(options, progress)
    stored = _store(package, cache) if cache else None
    with _imported(stored) if stored else scratch_bindings(package) as bindings:
        yield bindings


def crash(place: Place, error: Exception) -> Fault:
    """The fault for an exception that generated code, or a user's rule in it, should not raise."""
    # Other messages tend to quote data, which may be a password.
    about_code = isinstance(error, AttributeError | ImportError | NameError | SyntaxError)
    what = f"{type(error).__name__}: {error}" if about_code else type(error).__name__
    last = extract_tb(error.__traceback__)[-1]
    where = f"{Path(last.filename).name}:{last.lineno}"
    hint = "If that is a rule or template of yours, fix it. If not, epp-gen is at fault."
    return Fault(place, f"the generated package failed at {where} with {what}", hint)


def _cache_folder() -> Path | None:
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or "~/.cache"
    folder = Path(os.path.expanduser(base), "epp-gen")
    return folder if folder.is_absolute() else None


def _is_ready(folder: Path) -> bool:
    try:
        found = survey(folder)
        if not (found.manifest and found.manifest.fingerprint == folder.name and found.is_intact()):
            return False
    except OSError:
        return False
    with suppress(OSError):
        os.utime(folder)
    return True


def _store(package: Package, cache: Path) -> Path | None:
    folder = cache / package.manifest.fingerprint
    try:
        cache.mkdir(mode=0o700, parents=True, exist_ok=True)
        if folder.is_symlink():
            folder.unlink()
        if not _is_ready(folder):  # another run may have stored it meanwhile
            write_package(package, folder, force=True)
    except (Faults, OSError):
        return None
    with suppress(OSError):
        for other in cache.glob("[0-9a-f]" * len(folder.name)):
            if other.stat().st_mtime < time.time() - _KEPT_FOR_SECONDS:
                shutil.rmtree(other)
    return folder


@contextmanager
def _imported(folder: Path) -> Iterator[ModuleType]:
    name = f"_epp_gen_bindings_{next(_numbers)}"
    spec = importlib.util.spec_from_file_location(name, folder / "__init__.py")
    assert spec and spec.loader
    sys.modules[name] = bindings = importlib.util.module_from_spec(spec)
    try:
        try:
            spec.loader.exec_module(bindings)
        except Exception as error:
            raise Faults([crash(Place("epp-gen"), error)]) from None
        yield bindings
    finally:
        for module in [module for module in sys.modules if module.split(".")[0] == name]:
            del sys.modules[module]
