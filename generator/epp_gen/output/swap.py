"""Replaces a folder so that it is always whole: either all old or all new."""

import os
import shutil
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from epp_gen.output.hashing import local_name

_AT_FDCWD = -100
_EXCHANGE = 2  # RENAME_EXCHANGE on Linux, RENAME_SWAP on macOS


@contextmanager
def sole_writer(folder: Path) -> Iterator[None]:
    """Wait for other builds beside this folder, and clean up after one that was killed."""
    with _locked(folder.parent):
        _recover(folder)
        yield


def replace_folder(folder: Path, files: Mapping[str, bytes]) -> None:
    """Call this within `sole_writer`, on a path that is not a link."""
    new, old = _staging_folders(folder)
    try:
        new.mkdir()
        if folder.exists():
            shutil.copymode(folder, new)
        for name, data in files.items():
            path = new / local_name(name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
        if not folder.exists():
            new.rename(folder)
        elif not _exchange(new, folder):
            folder.rename(old)
            new.rename(folder)
    finally:
        _recover(folder)


def _staging_folders(folder: Path) -> tuple[Path, Path]:
    """Where the new folder is put together, and where the old one waits to be deleted."""
    stem = f".{folder.name}.epp-gen"
    return folder.with_name(f"{stem}-new"), folder.with_name(f"{stem}-old")


def _recover(folder: Path) -> None:
    new, old = _staging_folders(folder)
    if old.is_dir() and not old.is_symlink():
        if not folder.exists():
            old.rename(folder)
        else:
            # Delete it under the other name, so that half of it is never mistaken for a package.
            _remove(new)
            old.rename(new)
    _remove(new)


def _remove(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    elif os.path.lexists(path):
        path.unlink()


def _exchange(first: Path, second: Path) -> bool:
    """Swap two folders in one step, if the system and the file system can."""
    import ctypes  # For start-up time.

    one, other = os.fsencode(first), os.fsencode(second)
    with suppress(AttributeError, OSError):
        if sys.platform == "linux":
            return not ctypes.CDLL(None).renameat2(_AT_FDCWD, one, _AT_FDCWD, other, _EXCHANGE)
        if sys.platform == "darwin":
            return not ctypes.CDLL(None).renamex_np(one, other, _EXCHANGE)
    return False


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """Lock the folder itself, which leaves no file behind. Not every system can."""
    if sys.platform == "win32" or not folder.is_dir():
        yield
        return
    import fcntl  # Windows has none.

    descriptor = os.open(folder, os.O_RDONLY)
    try:
        with suppress(OSError):
            fcntl.flock(descriptor, fcntl.LOCK_EX)
        yield
    finally:
        os.close(descriptor)
