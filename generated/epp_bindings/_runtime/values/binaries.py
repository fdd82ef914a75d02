"""hexBinary and base64Binary."""

from __future__ import annotations

import binascii
from collections.abc import Iterator

from .failures import wrong_type
from .kept import remember
from .kind import Kind, Namespaces, Qualify


def _octets(value: object) -> bytes | bytearray:
    if not isinstance(value, bytes | bytearray):
        raise wrong_type("bytes", value)
    return value


class Hex(Kind):
    expected = "pairs of hexadecimal digits"
    unit = "byte"

    def read(self, text: str, nsmap: Namespaces) -> bytes:
        try:
            value = binascii.a2b_hex(text)
        except ValueError:
            raise self.malformed() from None
        return value if text == text.upper() else remember(value, text)

    def write(self, value: object, qualify: Qualify) -> str:
        return _octets(value).hex().upper()

    def other_spellings(self, value: object) -> Iterator[str]:
        yield _octets(value).hex()


class Base64(Kind):
    expected = "base64 data"
    unit = "byte"

    def read(self, text: str, nsmap: Namespaces) -> bytes:
        packed = text.replace(" ", "")
        try:
            value = binascii.a2b_base64(packed)
        except ValueError:
            raise self.malformed() from None
        # The decoder skips extra characters, padding and bits; XSD allows none.
        if self.write(value, None) != packed:
            raise self.malformed()
        return value if packed == text else remember(value, text)

    def write(self, value: object, qualify: Qualify) -> str:
        return binascii.b2a_base64(_octets(value), newline=False).decode("ascii")


KINDS: dict[str, Kind] = {"hexBinary": Hex(), "base64Binary": Base64()}
