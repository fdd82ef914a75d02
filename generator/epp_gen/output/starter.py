"""Copies the bundled schemas, settings and examples into a project."""

import os
from pathlib import Path

from epp_gen.faults import Fault, Faults, Place
from epp_gen.output.hashing import with_unix_line_ends
from epp_gen.output.inputs import source_files
from epp_gen.resources import SCHEMAS


def copy_starter(folder: Path, *, force: bool = False) -> tuple[int, int]:
    """Returns how many files it wrote, and how many were there already."""
    files = {
        folder / path.relative_to(SCHEMAS): path.read_bytes() for path in source_files(SCHEMAS)
    }
    files[folder / "NOTICE"] = _notice()
    changed = {path: data for path, data in files.items() if not has_content(path, data)}
    if faults := [fault for path in changed if (fault := _obstacle(path, force))]:
        raise Faults(faults)
    for path, data in changed.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        # Renaming never leaves half a file, and replaces a link instead of writing through it.
        staged = path.with_name(f".{path.name}.{os.getpid()}")
        try:
            staged.write_bytes(data)
            staged.replace(path)
        except OSError as error:
            raise OSError(error.errno, error.strerror, str(path)) from None
        finally:
            staged.unlink(missing_ok=True)
    return len(changed), len(files) - len(changed)


def _notice() -> bytes:
    """The credits for the schemas and examples, from the checkout or the wheel's metadata."""
    if (path := SCHEMAS.parent / "NOTICE").is_file():
        return path.read_bytes()
    from importlib.metadata import distributions  # For start-up time.

    for wheel in distributions(name="epp-gen", path=[str(SCHEMAS.parents[1])]):
        if text := wheel.read_text("licenses/NOTICE"):
            return text.encode()
    raise Faults([Fault(Place(str(path)), "the credits are missing", "Install epp-gen again.")])


def has_content(path: Path, data: bytes) -> bool:
    return path.is_file() and with_unix_line_ends(path.read_bytes()) == with_unix_line_ends(data)


def _obstacle(path: Path, force: bool) -> Fault | None:
    for parent in path.parents:
        if os.path.lexists(parent) and not parent.is_dir():
            return Fault(Place(str(parent)), "this is in the way of a folder", "Move it away.")
    if path.is_dir():
        return Fault(Place(str(path)), "this folder is in the way of a file", "Move it away.")
    if os.path.lexists(path) and not force:
        cause = "this differs from the bundled file, so nothing was written"
        return Fault(Place(str(path)), cause, "Use --force to replace it.")
    return None
