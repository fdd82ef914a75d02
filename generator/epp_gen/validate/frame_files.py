"""Finds frames on disk, and takes a pasted one out of its transcript."""

import codecs
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from epp_gen.extract.transcript import strip_transcript

_LARGEST_PASTE = 1024 * 1024
_WIDE = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    b"<\0": "utf-16-le",
    b"\0<": "utf-16-be",
}
_DECLARED = re.compile(rb"""<\?xml[^>]*?encoding\s*=\s*["']([A-Za-z][\w.-]*)""")


def xml_files(folder: Path) -> list[Path]:
    """Every *.xml under the folder that is not hidden, in order."""
    return sorted(_walk(folder, set()))


def _walk(folder: Path, seen: set[str]) -> Iterator[Path]:
    real = os.path.realpath(folder)
    if real in seen:
        return
    seen.add(real)
    for path in sorted(folder.iterdir()):
        if path.name.startswith("."):
            continue
        if path.is_dir():
            yield from _walk(path, seen)
        elif path.suffix.lower() == ".xml":
            yield path


def unpasted(data: bytes) -> bytes | str:
    """The frame without the marks of print. Ordinary XML keeps its bytes, faults included."""
    if len(data) > _LARGEST_PASTE:  # leave the package to refuse a huge file quickly
        return data
    wide = _wide_encoding(data)
    try:
        # Any other encoding leaves markup as ASCII, and the package will judge the other bytes.
        text = data.decode(wide) if wide else data.decode("utf-8-sig", "surrogateescape")
    except UnicodeDecodeError:
        return data
    stripped = strip_transcript(text)
    if stripped == text:
        return data
    # An editor saved this as UTF-16, whatever the pasted declaration says.
    return stripped if wide else stripped.encode("utf-8", "surrogateescape")


def lines_of(frame: bytes | str) -> list[str]:
    """The text for showing, split as an XML parser counts lines."""
    return re.split(r"\r\n|\r|\n", frame if isinstance(frame, str) else _decoded(frame))


def _decoded(data: bytes) -> str:
    if wide := _wide_encoding(data):
        return data.decode(wide, "replace")
    if declared := _DECLARED.match(data):
        with suppress(LookupError, ValueError):
            if (text := data.decode(declared[1].decode())).startswith("<"):
                return text
    return data.decode("utf-8-sig", "backslashreplace")


def _wide_encoding(data: bytes) -> str | None:
    return next((encoding for mark, encoding in _WIDE.items() if data.startswith(mark)), None)
