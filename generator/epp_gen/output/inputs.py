"""Everything that decides a package's content, hashed without being parsed."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import epp_gen
from epp_gen.load import schema_files
from epp_gen.load.files import shown
from epp_gen.options import Options
from epp_gen.output.hashing import TOOL_FILES, digest
from epp_gen.output.manifest import MANIFEST
from epp_gen.resources import CATALOG, SCHEMAS, TEMPLATES

GENERATOR = Path(epp_gen.__file__).resolve().parent


@dataclass(frozen=True)
class Inputs:
    schemas: Mapping[str, str]
    """The hash of each schema, by its name within the folder."""
    fingerprint: str
    """Changes whenever the package might. No absolute path or time goes into it."""
    paths: tuple[Path, ...]
    """The user's files that went into it."""


def read_inputs(options: Options) -> Inputs:
    schemas = list(schema_files(options.folder, options.exclude))
    settings = _settings(options.folder)
    templates = list(source_files(options.templates)) if options.templates else []
    # A wheel has the data folders inside the generator's; a checkout does not.
    data = (SCHEMAS, TEMPLATES, CATALOG)
    source = (path for path in source_files(GENERATOR, skip=data) if path.suffix == ".py")
    hashes = _hashes(options.folder, schemas)
    # --exclude counts through the list of schemas; its patterns may hold the folder's path.
    parts = [
        hashes,
        _hashes(options.folder, settings),
        _hashes(options.templates or Path(), templates),
        _hashes(SCHEMAS, [*schema_files(SCHEMAS, ()), *_settings(SCHEMAS)]),
        _hashes(CATALOG, _settings(CATALOG)),
        _hashes(TEMPLATES, source_files(TEMPLATES)),
        _hashes(GENERATOR, source),
        sorted(set(options.disable_rules)),
    ]
    return Inputs(hashes, digest(json.dumps(parts).encode()), (*schemas, *settings, *templates))


def _settings(folder: Path) -> list[Path]:
    # pyproject.toml holds the package's name and place; its other options are hashed as values.
    return [
        path
        for path in source_files(folder)
        if path.suffix.lower() in (".toml", ".py") and path.name != "pyproject.toml"
    ]


def source_files(folder: Path, skip: tuple[Path, ...] = ()) -> Iterator[Path]:
    """The files under a folder, except hidden ones, environments and generated packages."""
    seen = set()
    for parent, folders, names in os.walk(folder, followlinks=True):
        here, real = Path(parent), os.path.realpath(parent)
        foreign = here != folder and (MANIFEST in names or "pyvenv.cfg" in names)
        if foreign or here in skip or real in seen:
            folders.clear()
            continue
        seen.add(real)
        folders[:] = sorted(filter(_is_source, folders))
        yield from (here / name for name in names if _is_source(name))


def _is_source(name: str) -> bool:
    return not (name.startswith(".") or name.endswith("~") or name in TOOL_FILES)


def _hashes(folder: Path, paths: Iterable[Path]) -> dict[str, str]:
    return dict(sorted((shown(path.relative_to(folder)), _hash(path)) for path in paths))


def _hash(path: Path) -> str:
    """Empty for a file that cannot be read. If the build needs it, the build will say so."""
    try:
        return digest(path.read_bytes()) if path.is_file() else ""
    except OSError:
        return ""
