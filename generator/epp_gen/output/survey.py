"""What is in a package's folder now."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from epp_gen.output.hashing import TOOL_FILES, digest, portable_name
from epp_gen.output.manifest import MANIFEST, Manifest, parse_manifest


@dataclass(frozen=True)
class Survey:
    files: Mapping[str, Path]
    """Everything except folders and tools' caches, by name. Links are listed and not followed."""
    manifest: Manifest | None

    def read(self, name: str) -> bytes | None:
        """None for a link or a device, which epp-gen never writes."""
        return _read(self.files[name])

    def hash(self, name: str) -> str | None:
        data = self.read(name)
        return None if data is None else digest(data)

    def is_intact(self) -> bool:
        """Whether the folder holds what its manifest lists, and nothing else."""
        if self.manifest is None or self.files.keys() != {MANIFEST, *self.manifest.files}:
            return False
        return all(self.hash(name) == known for name, known in self.manifest.files.items())


def survey(folder: Path) -> Survey:
    paths = _entries(folder) if folder.is_dir() else ()
    files = dict(sorted((portable_name(path.relative_to(folder)), path) for path in paths))
    data = _read(files[MANIFEST]) if MANIFEST in files else None
    return Survey(files, parse_manifest(data) if data else None)


def _entries(folder: Path) -> Iterator[Path]:
    with os.scandir(folder) as scan:
        entries = [entry for entry in scan if entry.name not in TOOL_FILES]
    for entry in entries:
        if entry.is_dir(follow_symlinks=False):
            yield from _entries(folder / entry.name)
        else:
            yield folder / entry.name


def _read(path: Path) -> bytes | None:
    return path.read_bytes() if path.is_file() and not path.is_symlink() else None
