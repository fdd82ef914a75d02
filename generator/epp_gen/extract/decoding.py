"""Reads a specification as text, in whichever encoding it was saved."""

import re
from pathlib import Path
from typing import NamedTuple

from epp_gen.encoding import BYTE_ORDER_MARK, declared_encoding, detected_encoding
from epp_gen.faults import Place, fail

_GIVE_TEXT = "Give the specification as plain text, xml2rfc or Markdown."


class Decoded(NamedTuple):
    """`guessed` says that nothing named the encoding and Windows-1252 was assumed."""

    text: str
    guessed: bool = False


def read_text(path: Path) -> Decoded:
    """The file's text, by its byte-order mark, as UTF-8, or by its XML declaration."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise fail(Place(str(path)), f"cannot be read: {error.strerror}", _GIVE_TEXT) from None
    encoding = detected_encoding(data)
    if data.startswith(b"%PDF") or (encoding is None and b"\0" in data):
        raise fail(Place(str(path)), "is not a text file", _GIVE_TEXT)
    if encoding is None:
        try:
            return Decoded(data.decode("utf-8"))
        except UnicodeDecodeError:
            encoding = declared_encoding(data)
            if not encoding:
                return Decoded(_utf8_or_windows(data), guessed=True)
    try:
        return Decoded(data.decode(encoding).removeprefix(BYTE_ORDER_MARK))
    except LookupError:
        place, cause = Place(str(path), 1), f"declares the unknown encoding {encoding}"
    except ValueError as error:
        before = error.object[: error.start] if isinstance(error, UnicodeDecodeError) else b""
        place = Place(str(path), before.count(b"\n") + 1)
        cause = f"is marked as {encoding}, but is not valid in that encoding"
    raise fail(place, cause, "Save the file as UTF-8.")


def _utf8_or_windows(data: bytes) -> str:
    """Only the bytes that are not UTF-8 are read as Windows-1252, so the rest stays correct."""
    return re.sub(
        "[\udc80-\udcff]+",
        lambda run: run[0].encode(errors="surrogateescape").decode("cp1252", errors="replace"),
        data.decode(errors="surrogateescape"),
    )
