"""What the clients raise. Only `OutcomeUnknown` leaves it open whether a command took effect."""

from __future__ import annotations

import logging

from ..._envelope import Response
from ..base.codes import COMMAND_FAILED
from ..base.errors import EppError
from ..base.package import PACKAGE, make_public

log = logging.getLogger(f"{PACKAGE}.client")

CLOSED = "the server closed the connection"


class ClientError(EppError):
    """The base of the client's own errors. Raised as such for settings that cannot work."""

    def __init__(self, message: str, *, cl_trid: str | None = None) -> None:
        super().__init__(COMMAND_FAILED, message, cl_trid=cl_trid)
        self.args = (message,)  # The text leaves the code out, since no server sent it.


class ConnectionFailed(ClientError):
    """No connection could be made, or no greeting came. No command was under way."""


class NotConnected(ClientError):
    """The connection is not open, so nothing was sent."""


class OutcomeUnknown(ClientError):
    """A command was sent and no answer to it was read. It may or may not have taken effect."""

    cl_trid: str
    """The command's transaction id, by which the registry can look it up.

    It is empty for a frame from `send_xml`, or a protocol extension, that has none.
    """

    def __init__(
        self,
        message: str,
        *,
        cl_trid: str,
        received: bytes | None = None,
        response: Response | None = None,
    ) -> None:
        super().__init__(message, cl_trid=cl_trid)
        self.received = received
        """The whole frame that came instead of an answer, if one did. It is not redacted."""
        self.response = response
        """That frame, if it is a response that does not echo the command's clTRID."""


make_public(ClientError, ConnectionFailed, NotConnected, OutcomeUnknown)
