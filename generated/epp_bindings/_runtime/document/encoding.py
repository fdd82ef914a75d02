"""Finds a frame's character encoding (XML 1.0 appendix F) and turns the frame into UTF-8.

No message quotes a byte or a character of the frame, as it could be part of a password.
"""

from __future__ import annotations

import codecs
import re
from encodings.aliases import aliases
from typing import NamedTuple

from ..base.codes import BAD_STRUCTURE
from ..base.errors import Problem

# UTF-32 comes first, as its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32LE"),
    (codecs.BOM_UTF32_BE, "UTF-32BE"),
    (codecs.BOM_UTF16_LE, "UTF-16LE"),
    (codecs.BOM_UTF16_BE, "UTF-16BE"),
    (codecs.BOM_UTF8, "UTF-8"),
)
_UNMARKED = (
    (re.compile(rb"[<\s]\0\0\0"), "UTF-32LE"),
    (re.compile(rb"\0\0\0[<\s]"), "UTF-32BE"),
    (re.compile(rb"[<\s]\0"), "UTF-16LE"),
    (re.compile(rb"\0[<\s]"), "UTF-16BE"),
)
_EBCDIC_START = "<?xm".encode("cp037")
_DECLARATION = re.compile(
    r"""\s*+<\?xml\s++version\s*+=\s*+["'][^"']*+["']\s*+"""
    r"""encoding\s*+=\s*+["'](?P<name>[A-Za-z][\w.-]*+)["']""",
    re.ASCII,
)
_HEADER_THEN_XML = re.compile(rb"\0[^<]..(?:\s*+<[^\0]|\xef\xbb\xbf|\xff\xfe|\xfe\xff)", re.DOTALL)

# Python's codecs that are character sets. Others, such as unicode_escape, must not run, and
# Python remembers every name that it is asked for, so a peer's name is checked first.
_CHARACTER_SETS = re.compile(
    r"ascii|latin_1|utf_[78]|utf_(16|32)(_[bl]e)?|iso8859_\d\d?|cp\d{3,4}|koi8_[rtu]|kz1048"
    r"|ptcp154|tis_620|hp_roman8|mac_(roman|cyrillic|greek|iceland|latin2|turkish)"
    r"|big5(hkscs)?|gb(k|2312|18030)|hz|johab|euc_(jp|kr|jis_2004|jisx0213)"
    r"|shift_jis(_2004|x0213)?|iso2022_(kr|jp(_[123]|_2004)?)"
)
_MORE_ALIASES = {
    "iso_10646_ucs_2": "utf_16",
    "iso_10646_ucs_4": "utf_32",
    "latin_9": "iso8859_15",
    "ucs_2": "utf_16",
    "ucs_4": "utf_32",
    "windows_31j": "cp932",
    "windows_874": "cp874",
}
_LONGEST_NAME = 45  # In IANA's list of character sets.


class Detected(NamedTuple):
    """What a frame's first bytes say about its encoding."""

    name: str
    """The encoding, as a message should call it."""
    codec: str | None
    """Python's name for it; `None` if it is unknown or the first bytes contradict it."""
    evidence: str
    """How we know, as the start of a sentence that the name ends."""
    start: int = 0
    """The length of the byte order mark."""


def detect(data: bytes) -> Detected:
    """Find the encoding. A byte order mark, or the look of UTF-16 or 32, beats a declaration."""
    for mark, name in _MARKS:
        if data.startswith(mark):
            return Detected(name, name, "the byte order mark says", len(mark))
    for pattern, name in _UNMARKED:
        if pattern.match(data):
            return Detected(name, name, "the frame starts as")
    family = "cp037" if data.startswith(_EBCDIC_START) else "latin_1"
    head = data[: data.find(">".encode(family)) + 1].decode(family)
    # One EBCDIC code page, Turkish, has its double quote elsewhere.
    declared = _DECLARATION.match(head.replace("Ü", '"') if family == "cp037" else head)
    if not declared:
        return Detected("UTF-8", "UTF-8", "the frame declares no encoding, which means")
    name = declared["name"][:_LONGEST_NAME]
    codec = _find_codec(name)
    if codec and data[:5].decode(codec, "replace") != head[:5]:
        codec = None
    return Detected(name, codec, "the frame declares")


def has_length_header(data: bytes) -> bool:
    """Whether the frame still has RFC 5734's four bytes in front."""
    counts_itself = len(data) >= 4 and int.from_bytes(data[:4], "big") == len(data)
    # The first four bytes of big-endian UTF-16 or 32 can equal the size by chance.
    if counts_itself and data[4:8].lstrip(b"\0")[:1] in b"<\xef\xfe\xff \t\r\n":
        return True
    return _HEADER_THEN_XML.match(data) is not None


def to_utf8(data: bytes | str) -> bytes | Problem:
    """The frame as UTF-8 with no byte order mark and no NUL, or what stands in the way."""
    text = data.removeprefix("\ufeff") if isinstance(data, str) else _decode(data)
    if isinstance(text, Problem):
        return text
    if text.startswith("\ufeff"):
        return _problem("the frame starts with two byte order marks", "", "a second mark", "'<'")
    if (position := text.find("\0")) >= 0:
        return _unexpected_nul(text, position)
    if declared := _DECLARATION.match(text):
        text = f"{text[: declared.start('name')]}UTF-8{text[declared.end('name') :]}"
    try:
        return text.encode()
    except UnicodeEncodeError as error:
        message = "the text holds a lone surrogate, so it was probably decoded wrongly"
        return _problem(message, text[: error.start], "a lone surrogate", "a Unicode character")


def skim_end(data: bytes | str, size: int) -> str:
    """About the last `size` bytes as text, with U+FFFD for what cannot be read."""
    if isinstance(data, str):
        return data[-size:]
    start = 4 if has_length_header(data) else 0
    codec = detect(data[start : start + size]).codec or "ascii"
    # A multiple of four keeps UTF-16 and UTF-32 in step.
    return data[max(start, (len(data) - size) // 4 * 4) :].decode(codec, "replace")


def _find_codec(name: str) -> str | None:
    key = re.sub(r"[-.]", "_", name.lower())
    codec = _MORE_ALIASES.get(key) or aliases.get(key, key)
    if not _CHARACTER_SETS.fullmatch(codec):
        return None
    try:
        codecs.lookup(codec)
    except LookupError:
        return None
    return codec


def _decode(data: bytes) -> str | Problem:
    if has_length_header(data):
        return _length_header()
    name, codec, evidence, start = detect(data)
    if codec is None:
        if _find_codec(name):
            message = f"{evidence} the encoding {name}, but is not written in it"
            return _problem(message, "", name, "the encoding that the frame is written in")
        message = f"{evidence} the encoding {name}, which is not a known character encoding"
        return _problem(message, "", name, "an encoding such as UTF-8")
    try:
        text = data[start:].decode(codec)
    except UnicodeDecodeError as error:
        before = data[start : start + error.start].decode(codec, "replace")
        message = f"{evidence} {name}, but this line has bytes that are not valid in that encoding"
        return _problem(message, before, f"bytes that are not {name}", name)
    if start and "<" not in text and b"<" in data:
        message = f"{evidence} {name}, but the frame is not written in that encoding"
        return _problem(message, "", f"bytes that are not {name}", name)
    return text


def _unexpected_nul(text: str, position: int) -> Problem:
    if position == 0 and text[4:5] == "<":
        return _length_header()
    message = "the frame holds a NUL character, which XML does not allow"
    if text.count("\0", 0, 12) > 3 and "<" in text[:12]:
        message += "; it looks like UTF-16 or UTF-32 that was read in another encoding"
    return _problem(message, text[:position], "a NUL character", "XML text")


def _length_header() -> Problem:
    message = "the frame still has its RFC 5734 length header; take off the first four bytes"
    return _problem(message, "", "a length header", "'<'")


def _problem(message: str, before: str, found: str, expected: str) -> Problem:
    line = 1 + before.count("\n") + before.count("\r") - before.count("\r\n")
    return Problem(BAD_STRUCTURE, message, line=line, found=found, expected=expected)
