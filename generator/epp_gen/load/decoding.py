"""Reads a schema file as text."""

import codecs
import re
import stat
from pathlib import Path

from epp_gen.encoding import BYTE_ORDER_MARK, declared_encoding, detected_encoding
from epp_gen.faults import Place, fail
from epp_gen.load.limits import MAX_FILE_BYTES

_DECLARATION = re.compile(r"\s*<\?xml\s[^<>]*\?>")
_NOT_TEXT = {"idna", "punycode", "unicode-escape", "raw-unicode-escape", "undefined"}


def read_text(path: Path, file: str) -> str:
    """The text with LF line ends, and with blanks in place of its XML declaration."""
    data = _read_bytes(path, Place(file))
    encoding = _encoding(data, Place(file, 1))
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        before = _with_lf(data[: error.start].decode(encoding, "replace"))
        raise fail(
            Place(file, before.count("\n") + 1),
            f"byte 0x{data[error.start]:02X} is not valid {encoding.upper()}",
            "Save the file as UTF-8, or name its real encoding in the first line, as in "
            '<?xml version="1.0" encoding="windows-1252"?>.',
        ) from None
    text = _with_lf(text.lstrip(BYTE_ORDER_MARK))
    # This also tolerates the blank lines and indent before a declaration pasted from an RFC.
    if declaration := _DECLARATION.match(text):
        text = re.sub(".", " ", declaration[0]) + text[declaration.end() :]
    return text


def _with_lf(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _read_bytes(path: Path, place: Place) -> bytes:
    hint = "Make it a readable file, or leave it out with --exclude."
    try:
        # Opening a named pipe would block forever.
        if not stat.S_ISREG(path.stat().st_mode):
            raise fail(place, "this is not an ordinary file", hint)
        with path.open("rb") as stream:
            data = stream.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise fail(place, f"cannot read this file: {error.strerror}", hint) from None
    if len(data) > MAX_FILE_BYTES:
        raise fail(
            place,
            f"the file is larger than {MAX_FILE_BYTES // 2**20} MiB, which is the limit",
            "Split it with <include>, or leave it out with --exclude.",
        )
    if data.startswith((b"PK\x03\x04", b"\x1f\x8b")):
        raise fail(place, "this is a compressed archive, not a schema", "Unpack it.")
    return data


def _encoding(data: bytes, place: Place) -> str:
    """The bytes come first: editors do not update the declaration when they convert a file."""
    if detected := detected_encoding(data):
        return detected
    name = declared_encoding(data)
    if name is None:
        return "utf-8"
    try:
        encoding = codecs.lookup(name).name
        if encoding in _NOT_TEXT:
            raise LookupError(name)
        # A file whose declaration could be read as ASCII is not in UTF-16, whatever it says.
        return encoding if b"<?xml".decode(encoding, "replace") == "<?xml" else "utf-8"
    except (LookupError, ValueError):
        raise fail(
            place,
            f"the encoding '{name}' is unknown",
            'Save the file as UTF-8 and write encoding="UTF-8".',
        ) from None
