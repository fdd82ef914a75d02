"""What a handler is given, and what it returns. To reject a command, it raises `EppError`."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

from .bindings import epp
from .store import Store


@dataclass(frozen=True)
class Request:
    command: epp.Command
    cl_id: str
    """The client that is logged in."""
    services: frozenset[str]
    """The namespaces that it announced at login."""
    now: datetime
    store: Store


@dataclass(frozen=True)
class Reply:
    data: epp.Element | None = None
    extensions: Sequence[epp.Element] = ()
    code: int = 1000
    msg_q: epp.MsgQ | None = None
    unhandled: Sequence[epp.Element] = ()


def namespace_of(element: epp.Element) -> str:
    return epp.tag_of(element).removeprefix("{").partition("}")[0]
