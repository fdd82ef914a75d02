"""A fresh sandbox for each test, over TLS on loopback. libxml2 checks every frame that it sends."""

import socket
import ssl
import struct
from contextlib import ExitStack
from datetime import UTC, datetime

import pytest
from sandbox import Sandbox, server
from support.oracle import libxml2_errors

import epp_bindings as epp
from epp_bindings import domain, reseller

PASSWORDS = {"ClientX": "sandbox-x", "ClientY": "sandbox-y", "ClientZ": "sandbox-z"}
TIMEOUT = 20


class Clock:
    now = datetime(2032, 2, 29, 12, tzinfo=UTC)

    def __call__(self):
        return self.now


class Registrar(epp.Client):
    """Our client, with short ways to set up a test."""

    def ok(self, command):
        reply = self.send(command)
        reply.raise_for_result()
        return reply

    def code(self, command):
        return self.send(command).code

    def create(self, name="one.example", auth_info="2fooBAR", **details):
        return self.ok(domain.create(name, auth_info=auth_info, **details))

    def info(self, name="one.example", **details):
        return self.ok(domain.info(name, **details))

    def snapshot(self, name="one.example"):
        reply = self.info(name)
        return reply.data, reply.extensions

    def statuses(self, name="one.example"):
        return [status.s for status in self.info(name)[domain.InfData].status]

    def set_status(self, status, name="one.example"):
        self.ok(domain.update(name, add=domain.AddRem(status=[domain.Status(s=status)])))

    def create_reseller(self, id="res1523", **details):
        address = reseller.Addr(street=["1 High St"], city="Dulles", cc="US")
        postal_info = [reseller.PostalInfo(name="Example Inc.", addr=address, type="int")]
        return self.send(
            reseller.create(id, postal_info=postal_info, email="sales@example.com", **details)
        )


class Wire:
    """A connection for the frames that our client would refuse to send."""

    def __init__(self, connection):
        self.connection = connection
        self.stream = connection.makefile("rb")
        self.greeting = epp.parse(self.read())

    @staticmethod
    def framed(frame):
        data = epp.serialize(frame) if isinstance(frame, epp.Frame) else frame
        data = data.encode() if isinstance(data, str) else data
        return struct.pack(">I", len(data) + 4) + data

    def read(self):
        (length,) = struct.unpack(">I", self.stream.read(4))
        return self.stream.read(length - 4)

    def reply(self):
        return epp.parse(self.read())

    def send(self, frame):
        self.connection.sendall(self.framed(frame))
        return self.reply()

    def login(self, pw="sandbox-x", **details):
        return self.send(epp.login("ClientX", pw, **details)).code

    def is_closed(self):
        return self.stream.read(1) == b""


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def strict():
    """Parametrize a test with `strict` to override this."""
    return False


@pytest.fixture
def registry(clock, strict, monkeypatch):
    frames = []
    monkeypatch.setattr(server, "log_frame", lambda sender, frame: frames.append((sender, frame)))
    with Sandbox(0, clock=clock, strict=strict) as running:
        yield running
    sent = [frame for sender, frame in frames if sender == "S:"]
    assert sent
    for frame in sent:
        assert libxml2_errors(frame) == [], frame
        assert epp.validate(frame) == [], frame


@pytest.fixture
def stack(registry):
    with ExitStack() as opened:
        yield opened


@pytest.fixture
def connect(registry, stack):
    def connect(cl_id, **settings):
        settings = {"pw": PASSWORDS[cl_id], "ca_file": registry.ca_file, **settings}
        return stack.enter_context(Registrar("127.0.0.1", registry.port, cl_id=cl_id, **settings))

    return connect


@pytest.fixture
def sponsor(connect):
    return connect("ClientX")


@pytest.fixture
def other(connect):
    return connect("ClientY")


@pytest.fixture
def wire(registry, stack):
    context = ssl.create_default_context(cafile=registry.ca_file)
    plain = socket.create_connection(("127.0.0.1", registry.port), TIMEOUT)
    opened = Wire(stack.enter_context(context.wrap_socket(plain, server_hostname="127.0.0.1")))
    stack.enter_context(opened.stream)
    return opened
