"""Reads a specification as text, in whichever encoding it was saved."""

import codecs
import re
from pathlib import Path
from typing import NamedTuple

from epp_gen.faults import Place, fail

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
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
    encoding = _marked_encoding(data)
    if data.startswith(b"%PDF") or (encoding is None and b"\0" in data):
        raise fail(Place(str(path)), "is not a text file", _GIVE_TEXT)
    if encoding is None:
        try:
            return Decoded(data.decode("utf-8"))
        except UnicodeDecodeError:
            declared = _DECLARED.match(data)
            if not declared:
                return Decoded(_utf8_or_windows(data), guessed=True)
            encoding = declared[1].decode()
    try:
        return Decoded(data.decode(encoding))
    except LookupError:
        place, cause = Place(str(path), 1), f"declares the unknown encoding {encoding}"
    except UnicodeError as error:
        before = error.object[: error.start] if isinstance(error, UnicodeDecodeError) else b""
        place = Place(str(path), before.count(b"\n") + 1)
        cause = f"is marked as {encoding.removesuffix('-sig')}, which these bytes are not"
    raise fail(place, cause, "Save the file as UTF-8.")


def _utf8_or_windows(data: bytes) -> str:
    """Only the bytes that are not UTF-8 are guessed at, so one stray byte spoils nothing else."""
    return re.sub(
        "[\udc80-\udcff]+",
        lambda stray: stray[0].encode(errors="surrogateescape").decode("cp1252", errors="replace"),
        data.decode(errors="surrogateescape"),
    )


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Mostly ASCII text in UTF-16 has a zero in every other byte.
    even, odd, quarter = data[::2].count(0), data[1::2].count(0), len(data) / 4
    if odd > quarter and even < odd / 20:
        return "utf-16-le"
    if even > quarter and odd < even / 20:
        return "utf-16-be"
    return None
