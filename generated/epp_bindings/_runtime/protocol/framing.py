"""RFC 5734 §4 framing, with no I/O: each frame follows a 32-bit length that counts itself."""

from __future__ import annotations

from ..base.errors import EppError
from ..base.limits import DEFAULT_LIMITS, Limits
from ..base.package import PACKAGE, make_public

_HEADER = 4
_LONGEST_PAYLOAD = 2**32 - 1 - _HEADER
_CLOSING_CONNECTION = 2500


class FramingError(EppError):
    """The stream cannot be cut into frames, so the connection has to be closed."""

    def __init__(self, message: str) -> None:
        super().__init__(_CLOSING_CONNECTION, message)


def encode(payload: bytes) -> bytes:
    """Put the length header in front of one frame."""
    if isinstance(payload, (bytes, bytearray)):
        size = len(payload)
    elif isinstance(payload, memoryview):
        size = payload.nbytes
    else:
        found = type(payload).__name__
        raise TypeError(f"a frame's length counts bytes, so give bytes and not a {found}")
    if not 0 < size <= _LONGEST_PAYLOAD:
        raise FramingError(f"a frame holds 1 to {_LONGEST_PAYLOAD} bytes, not {size}")
    return (size + _HEADER).to_bytes(_HEADER, "big") + payload


class Decoder:
    """Cuts one connection's bytes into frames, however they are split into reads."""

    def __init__(self, limits: Limits = DEFAULT_LIMITS) -> None:
        if not isinstance(limits, Limits):
            raise TypeError(f"a Decoder takes Limits(max_bytes=...), not {type(limits).__name__}")
        self._max_bytes = limits.max_bytes
        self._buffer = bytearray()
        self._fault: str | None = None

    @property
    def pending(self) -> int:
        """How many bytes of an unfinished frame are held, its header included."""
        return len(self._buffer)

    def feed(self, data: bytes | bytearray | memoryview) -> list[bytes]:
        """Take the next bytes, and return the frames that they finish, without headers.

        A bad length raises `FramingError`, now and on every later call. If good frames come
        before it in `data`, they are returned and the next call raises; `feed(b"")` finds that
        out without waiting for the peer.
        """
        if self._fault:
            raise FramingError(self._fault)
        buffer = self._buffer
        if not buffer and type(data) is bytes:  # Most reads are one whole frame.
            size = len(data) - _HEADER
            if 0 < size <= self._max_bytes and int.from_bytes(data[:_HEADER], "big") == len(data):
                return [data[_HEADER:]]
        buffer += data
        frames: list[bytes] = []
        while len(buffer) >= _HEADER:
            length = int.from_bytes(buffer[:_HEADER], "big")
            if not _HEADER < length <= self._max_bytes + _HEADER:
                self._fault = self._explain(length)
                buffer.clear()
                if not frames:
                    raise FramingError(self._fault)
            elif len(buffer) >= length:
                frames.append(bytes(buffer[_HEADER:length]))
                # A bytearray drops its head without moving the rest.
                del buffer[:length]
            else:
                break
        return frames

    def close(self) -> None:
        """Say that the stream has ended. Raises `FramingError` unless it did so between frames."""
        if held := len(self._buffer):
            if held < _HEADER:
                place = f"a length header, after {held} of {_HEADER} bytes"
            else:
                length = int.from_bytes(self._buffer[:_HEADER], "big")
                place = f"a frame, after {held} of {length} bytes"
            self._fault = f"the stream ended inside {place}"
            self._buffer.clear()
        if self._fault:
            raise FramingError(self._fault)

    def _explain(self, length: int) -> str:
        if length <= _HEADER:
            return f"the length header says {length}, but it counts its own 4 bytes and the XML"
        message = (
            f"the length header announces {length - _HEADER} bytes of XML, "
            f"and the limit is {self._max_bytes} (max_bytes)"
        )
        if self._buffer.startswith((b"<", b"\xef\xbb\xbf<")):
            return f"{message}; the peer seems to send XML with no header, or a wrong length"
        if self._buffer.startswith((b"\x15\x03", b"\x16\x03")):
            return f"{message}; the peer seems to speak TLS on a plain connection"
        return message


make_public(Decoder, FramingError, module=f"{PACKAGE}.framing")
