"""Finds frames on disk, and takes them out of a transcript or a log."""

import os
import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from epp_gen.encoding import BYTE_ORDER_MARK, declared_encoding, detected_encoding
from epp_gen.extract.transcript import strip_transcript
from epp_gen.faults import Fault, Place
from epp_gen.load.files import shown
from epp_gen.validate.logs import logged_frames

_LARGEST_PASTE = 1024 * 1024
# A garbled byte-order mark is no prefix, and a NUL starts a length header. The package reports both.
_NO_LOG = re.compile(r"(?:\s|\ufeff|ï»¿)*+<(?:[?!]|[^\W\d])|\0")


class FoundFrame(NamedTuple):
    data: bytes | str
    first_line: int = 1
    on_one_line: bool = False

    def line_in_file(self, line: int | None) -> int | None:
        return line and self.first_line + (0 if self.on_one_line else line - 1)


def read_input(name: str) -> tuple[str, bytes]:
    """A file, or standard input for `-`, with its name for messages. Raises `OSError`."""
    if name == "-":
        return "<stdin>", sys.stdin.buffer.read() if sys.stdin else b""
    return shown(Path(name)), Path(name).read_bytes()


def unreadable(path: Path | str, error: OSError) -> Fault:
    return Fault(Place(shown(path)), f"cannot be read: {error.strerror}")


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


def frames_in(data: bytes) -> list[FoundFrame]:
    """Each frame of a log, or else the one frame, without an RFC's C: prefixes and page breaks."""
    wide = _wide_encoding(data)
    try:
        # Any other encoding leaves markup as ASCII, and the package will check the other bytes.
        text = data.decode(wide) if wide else data.decode("utf-8", "surrogateescape")
    except UnicodeDecodeError:
        return [FoundFrame(data)]
    text = text.removeprefix(BYTE_ORDER_MARK)

    def restored(part: str) -> bytes | str:
        # An editor saved this as UTF-16, whatever the pasted declaration says.
        return part if wide else part.encode("utf-8", "surrogateescape")

    # The package rejects a huge frame quickly.
    stripped = text if len(data) > _LARGEST_PASTE else strip_transcript(text)
    if not _NO_LOG.match(stripped) and (logged := list(logged_frames(stripped))):
        return [
            FoundFrame(part if escaped and _is_text(part) else restored(part), line, escaped)
            for part, line, escaped in logged
        ]
    return [FoundFrame(data if stripped == text else restored(stripped))]


def _is_text(part: str) -> bool:
    """Whether it holds no bytes that are yet to be decoded."""
    try:
        return part.encode("utf-8", "surrogateescape").decode(errors="replace") == part
    except UnicodeEncodeError:  # Half a surrogate pair, which the package will report.
        return True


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
