"""Finds frames on disk, and takes a pasted one out of its transcript."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from epp_gen.encoding import BYTE_ORDER_MARK, declared_encoding, detected_encoding
from epp_gen.extract.transcript import strip_transcript

_LARGEST_PASTE = 1024 * 1024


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
    """The frame without an RFC's C: prefixes and page breaks. Plain XML is returned unchanged."""
    if len(data) > _LARGEST_PASTE:  # let the package reject a huge file quickly
        return data
    wide = _wide_encoding(data)
    try:
        # Any other encoding leaves markup as ASCII, and the package will check the other bytes.
        text = data.decode(wide) if wide else data.decode("utf-8", "surrogateescape")
    except UnicodeDecodeError:
        return data
    text = text.removeprefix(BYTE_ORDER_MARK)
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
        return data.decode(wide, "replace").removeprefix(BYTE_ORDER_MARK)
    if declared := declared_encoding(data):
        with suppress(LookupError, ValueError):
            if (text := data.decode(declared)).lstrip().startswith("<"):
                return text
    return data.decode("utf-8-sig", "backslashreplace")


def _wide_encoding(data: bytes) -> str | None:
    encoding = detected_encoding(data)
    return None if encoding == "utf-8" else encoding
