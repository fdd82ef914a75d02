"""RFC 5734 framing, with no I/O: a length header before each frame."""

from ._runtime.protocol.framing import Decoder, FramingError, encode

__all__ = ["Decoder", "FramingError", "encode"]
