"""Reads the poll queue (RFC 5730 §2.9.2.3)."""

from __future__ import annotations

from collections.abc import Awaitable, Callable
from typing import Any

from ..._envelope import Response, poll
from ..base.codes import ACK_TO_DEQUEUE, NO_MESSAGES
from ..schema.rules import pick
from .errors import ClientError
from .requests import Request, from_command


async def next_message(
    send: Callable[[Request], Awaitable[Response]], handled: Response | None
) -> Response | None:
    """Acknowledges the message that the user has finished with, and gets the next, if any."""
    if handled is not None:
        if _id_of(handled) is None:
            raise ClientError("cannot acknowledge the message: the server gave it no id")
        (await send(from_command(poll("ack", msg_id=_id_of(handled))))).raise_for_result()
    reply = await send(from_command(poll()))
    reply.raise_for_result()
    if reply.code == NO_MESSAGES or not (reply.code == ACK_TO_DEQUEUE or pick(reply, "msg_q")):
        return None
    if handled is not None and _id_of(reply) == _id_of(handled):
        raise ClientError(f"the server still has the message {_id_of(reply)} after its ack")
    return reply


def _id_of(reply: Response) -> Any:
    return next(iter(pick(reply, "msg_q", "id")), None)
