"""Writes a set of files, or none of them."""

import contextlib
import os
from collections.abc import Mapping
from pathlib import Path

from epp_gen.faults import Fault, Faults, Place, fail


def write_files(files: Mapping[Path, str], force: bool) -> set[Path]:
    """Write the files that are new or, with `force`, differ, and return their paths."""
    changed = {}
    faults = []
    for path, text in files.items():
        data = text.encode()
        try:
            old = path.read_bytes()
        except FileNotFoundError:
            changed[path] = data
            continue
        except OSError as error:
            cause = f"cannot be written: {error.strerror}"
            faults.append(
                Fault(Place(str(path)), cause, "Remove what is in the way, or change --into.")
            )
            continue
        # A checkout on Windows may have changed the line ends, and nothing else.
        if old.replace(b"\r\n", b"\n") == data:
            continue
        changed[path] = data
        if not force:
            cause = "differs from what the specification prints, so nothing was written"
            faults.append(Fault(Place(str(path)), cause, "Use --force to replace it."))
    if faults:
        raise Faults(faults)
    _replace_all(changed)
    return set(changed)


def _replace_all(files: Mapping[Path, bytes]) -> None:
    """Stage every file before replacing any, so that a full disk leaves the old ones whole."""
    staged = {path: path.with_name(f".{path.name}.{os.getpid()}.tmp") for path in files}
    try:
        for path, data in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            staged[path].write_bytes(data)
        for path in files:
            staged[path].replace(path)
    except OSError as error:
        cause = f"cannot be written: {error.strerror}"
        raise fail(
            Place(str(path)), cause, "Remove what is in the way, or change --into."
        ) from None
    finally:
        for temporary in staged.values():
            with contextlib.suppress(OSError):
                temporary.unlink()
