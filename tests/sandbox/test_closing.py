"""However a session ends, the server sends TLS close_notify (RFC 5734 §9)."""

import os
import socket
import ssl
import struct
import subprocess
import sys

import pytest
from sandbox import Sandbox, server

import epp_bindings as epp
from epp_bindings import framing


def connect(registry):
    """A connection on which an end without close_notify raises SSLEOFError."""
    context = ssl.create_default_context(cafile=registry.ca_file)
    context.options &= ~getattr(ssl, "OP_IGNORE_UNEXPECTED_EOF", 0)
    plain = socket.create_connection((registry.host, registry.port), 20)
    return context.wrap_socket(plain, server_hostname=registry.host, suppress_ragged_eofs=False)


def read_to_the_end(connection):
    data = b"".join(iter(lambda: connection.recv(65536), b""))
    return [epp.parse(frame) for frame in framing.Decoder().feed(data)]


def stream(*commands):
    return b"".join(framing.encode(epp.serialize(each)) for each in commands)


@pytest.mark.parametrize(
    ("sent", "code"),
    [
        (stream(epp.login("ClientX", "sandbox-x"), epp.logout()), 1500),
        (stream(*[epp.login("ClientX", "wrong-pw")] * 3), 2501),
        (struct.pack(">I", 1), 2500),
    ],
    ids=["logout", "failed logins", "bad length"],
)
def test_after_the_last_response(registry, sent, code):
    with connect(registry) as connection:
        connection.sendall(sent)
        assert read_to_the_end(connection)[-1].code == code


def test_when_idle(registry, monkeypatch):
    monkeypatch.setattr(server, "IDLE_SECONDS", 1)
    with connect(registry) as connection:
        assert [type(frame) for frame in read_to_the_end(connection)] == [epp.Greeting]


def test_when_the_sandbox_stops():
    with Sandbox() as registry:
        connection = connect(registry)
        assert b"<greeting>" in connection.recv(65536)
    with connection:
        assert read_to_the_end(connection) == []


def test_a_client_that_does_not_read_cannot_keep_the_sandbox_running():
    with Sandbox() as registry:
        connection = connect(registry)
        connection.settimeout(1)
        with pytest.raises(TimeoutError):
            while True:
                connection.sendall(stream(epp.hello()) * 100)
    connection.close()
    assert not registry.ca_file.exists()


FAILING_SCRIPT = """
import epp_bindings as epp
from sandbox import Sandbox

registry = Sandbox().__enter__()
client = epp.Client(**registry.client_options())
client.connect()
raise SystemExit(3)
"""


def test_a_script_that_fails_with_a_client_still_connected_exits():
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    command = [sys.executable, "-c", FAILING_SCRIPT]
    assert subprocess.run(command, env=environment, timeout=60, check=False).returncode == 3
