"""Detects the encoding of a user's file: a schema, a specification or a frame."""

import re

# UTF-32 comes first, because its little-endian byte order mark begins with UTF-16's.
_WIDE = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
_DECLARED = re.compile(rb"""\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']""")

BYTE_ORDER_MARK = "\ufeff"


def detected_encoding(data: bytes) -> str | None:
    """The Unicode encoding that the bytes themselves show. Decoding keeps any byte order mark."""
    if data.startswith(BYTE_ORDER_MARK.encode()):
        return "utf-8"
    for encoding in _WIDE:
        if data.startswith(tuple(first.encode(encoding) for first in BYTE_ORDER_MARK + "< \t\r\n")):
            return encoding
    # Mostly ASCII text in UTF-16 has a zero in every other byte.
    even, odd, quarter = data[::2].count(0), data[1::2].count(0), len(data) / 4
    if odd > quarter and even < odd / 20:
        return "utf-16-le"
    if even > quarter and odd < even / 20:
        return "utf-16-be"
    return None


def declared_encoding(data: bytes) -> str | None:
    """The name in the XML declaration, which may be wrong or unknown to Python."""
    found = _DECLARED.match(data)
    return found[1].decode("ascii", "replace") if found else None
