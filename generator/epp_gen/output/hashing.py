"""Hashes and names that are the same in every checkout."""

import hashlib
import os
from pathlib import PurePath

# What tools leave beside source files. It is safe to delete, and no build reads it.
TOOL_FILES = frozenset(
    {"__pycache__", ".hypothesis", ".mypy_cache", ".pytest_cache", ".ruff_cache"}
    | {".DS_Store", "Thumbs.db", "desktop.ini"}
)


def with_unix_line_ends(data: bytes) -> bytes:
    """Undo a checkout's CRLF. Like git, treat data with a NUL in it as binary."""
    return data if b"\0" in data else data.replace(b"\r\n", b"\n")


def digest(data: bytes) -> str:
    return hashlib.sha256(with_unix_line_ends(data)).hexdigest()


def portable_name(path: PurePath) -> str:
    """A relative path, spelled the same under any locale and system."""
    return os.fsencode(path.as_posix()).decode("utf-8", "surrogateescape")


def local_name(name: str) -> str:
    """The reverse of `portable_name`: what to ask this system for."""
    return os.fsdecode(name.encode("utf-8", "surrogateescape"))
