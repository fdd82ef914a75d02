"""Finds the files that schemas refer to and that do not end in .xsd.

A build with nothing to do needs this list too, so only the standard library is imported.
"""

import os
import posixpath
import re
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote
from xml.parsers import expat

from epp_gen.faults import Faults
from epp_gen.load.decoding import read_text

_XS = "http://www.w3.org/2001/XMLSchema "
_OTHER_SUFFIX = re.compile(r"""\sschemaLocation\s*=\s*["'](?![^"']*\.xsd["'])""")


def file_name(location: str) -> str:
    """The last step of a path or URL, for comparing."""
    path = unquote(location.strip().partition("?")[0].partition("#")[0]).replace("\\", "/")
    return unicodedata.normalize("NFC", posixpath.basename(path)).casefold()


def paths_meant(file: str, location: str) -> Iterator[str]:
    """The paths that a location in `file` may mean: as written, and then as a URL."""
    for written in (location, unquote(location).replace("\\", "/")):
        path = posixpath.join(posixpath.dirname(file), written)
        yield unicodedata.normalize("NFC", posixpath.normpath(path))


@dataclass
class _Outline:
    namespace: str | None = None
    """`None` if the file is not a schema."""
    includes: list[str] = field(default_factory=list)
    imports: list[tuple[str, str]] = field(default_factory=list)
    """The namespace and the location of each."""


def referenced_files(folder: Path, schemas: Sequence[Path], others: Sequence[Path]) -> list[Path]:
    """Those of the folder's other files that its schemas include, redefine or import."""
    pending = [path for path in schemas if _OTHER_SUFFIX.search(_text(path))] if others else []
    if not pending:
        return []
    candidates = _Candidates(folder, schemas, others)
    # Imports resolve by namespace, so a .xsd file for it wins over whatever the location says.
    provided = {_outline(path).namespace for path in schemas}
    found: list[Path] = []
    while pending:
        path = pending.pop()
        outline = _outline(path)
        targets = [each for location in outline.includes for each in candidates.at(path, location)]
        targets += [
            each
            for namespace, location in outline.imports
            if namespace not in provided
            for each in candidates.at(path, location)
            if _outline(each).namespace == namespace
        ]
        fresh = [each for each in dict.fromkeys(targets) if each not in found]
        found += fresh
        pending += fresh
    return found


class _Candidates:
    """A location only ever selects from the folder's listing, so it cannot lead outside."""

    def __init__(self, folder: Path, schemas: Sequence[Path], others: Sequence[Path]) -> None:
        self._folder = Path(os.path.realpath(folder))
        self._schema_folders = {Path(os.path.realpath(path.parent)) for path in schemas}
        self._by_name: dict[str, list[Path]] = {}
        for path in others:
            self._by_name.setdefault(file_name(path.name), []).append(path)

    def at(self, source: Path, location: str) -> list[Path]:
        """The file at that path or, if there is none, the schemas with that name."""
        named = list(filter(self._is_inside, self._by_name.get(file_name(location), ())))
        meant = set(paths_meant(source.as_posix(), location.strip()))
        exact = [path for path in named if next(paths_meant("", path.as_posix())) in meant]
        return exact or [path for path in named if _outline(path).namespace is not None]

    def _is_inside(self, path: Path) -> bool:
        """False for a link that leads outside. A linked subfolder of schemas counts as inside."""
        real = Path(os.path.realpath(path))
        return real.is_relative_to(self._folder) or real.parent in self._schema_folders


def _text(path: Path) -> str:
    """Empty for a file that cannot be read. The load stage reports that."""
    try:
        return read_text(path, str(path))
    except Faults:
        return ""


def _outline(path: Path) -> _Outline:
    outline = _Outline()
    depth = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        location = attributes.get("schemaLocation", "")
        if depth == 1 and tag == _XS + "schema":
            outline.namespace = attributes.get("targetNamespace", "")
        elif depth == 2 and tag in (_XS + "include", _XS + "redefine"):
            outline.includes.append(location)
        elif depth == 2 and tag == _XS + "import":
            outline.imports.append((attributes.get("namespace", "").strip(), location))

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1

    scanner = expat.ParserCreate("utf-8", namespace_separator=" ")
    scanner.StartElementHandler = start
    scanner.EndElementHandler = end
    with suppress(expat.ExpatError):
        scanner.Parse(_text(path).encode("utf-8", "surrogatepass"), True)
    return outline
