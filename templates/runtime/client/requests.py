"""A frame that is ready to send, and what the client has to know about it."""

from __future__ import annotations

import re
from copy import copy
from dataclasses import dataclass, fields
from os import urandom

from ..._envelope import Command, hello
from ..base.binding import Binding, class_name
from ..base.errors import InvalidFrame
from ..base.limits import OWN_XML
from ..base.names import split
from ..document import open_document
from ..document.rejection import find_cl_trid
from ..protocol.frames import BaseCommand
from ..protocol.parsing import Envelope, parse
from ..protocol.serializing import serialize
from ..protocol.validation import require_whole
from .errors import ClientError


@dataclass(repr=False, slots=True)
class Request:
    verb: str
    payload: bytes
    cl_trid: str | None = None
    command: Command | None = None
    """The binding, which the client needs for a login."""


_FIELDS = [each.name for each in fields(Command)]

GREETING = Request("greeting", b"")
HELLO = Request("hello", serialize(hello()))


def from_command(command: BaseCommand, *, check: bool = True) -> Request:
    if not isinstance(command, Command):
        if isinstance(command, Envelope) and getattr(command, "extension", None):
            return _from_extension(command, check=check)  # As `parse` and `from_dict` give it.
        raise ClientError(
            f"send() takes a Command, not {class_name(type(command))}; use a builder, "
            "command(element) or parse_command(xml), or the client's send_xml() or hello()"
        )
    verb = command.verb or "command"
    if verb == "extension":
        return _from_extension(command, check=check)
    is_usual = type(command) is Command and not command.problems
    if check and not is_usual:
        require_whole(command)
    if command.cl_trid is not None:
        return Request(verb, serialize(command, check=check), _as_token(command.cl_trid), command)
    command = _copy_fields(command) if is_usual else copy(command)
    command.cl_trid = cl_trid = urandom(16).hex()
    return Request(verb, serialize(command, check=check), cl_trid, command)


def from_xml(data: bytes) -> Request:
    if not isinstance(data, bytes | bytearray | memoryview):
        raise ClientError(f"send_xml() takes bytes, not {type(data).__name__}")
    if not (data := bytes(data)):
        raise ClientError("send_xml() was given no bytes")
    try:
        root = open_document(data, OWN_XML, forgiving=True)[0]
    except InvalidFrame:  # It is for the server to refuse.
        return Request("command", data, find_cl_trid(data))
    if root.find("{*}hello") is not None:
        raise ClientError("the answer to a hello is no response; use the client's hello()")
    if root.find("{*}extension") is not None:
        return Request("extension", data, _as_token(root.findtext(".//{*}clTRID")))
    body = root.find("{*}command/*")
    verb = "command" if body is None else split(str(body.tag))[1]
    request = Request(verb, data, _as_token(root.findtext("{*}command/{*}clTRID")))
    if verb == "login" and isinstance(login := parse(data, strict=False, limits=OWN_XML), Command):
        request.command = login  # It may change the password that later logins need.
    return request


def _from_extension(frame: Binding, *, check: bool) -> Request:
    """A protocol extension has no fixed place for a clTRID, so none is added."""
    if check:
        require_whole(frame)
    return from_xml(serialize(frame, check=check))


def _copy_fields(command: Command) -> Command:
    """`copy` takes several times as long as writing the command."""
    twin = object.__new__(Command)
    for name in _FIELDS:
        setattr(twin, name, getattr(command, name))
    return twin


def _as_token(cl_trid: object) -> str | None:
    """The server reads the id as a token, and echoes that."""
    return re.sub(r"[ \t\r\n]+", " ", str(cl_trid or "")).strip(" ") or None
