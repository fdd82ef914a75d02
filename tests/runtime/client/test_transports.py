"""Other ways to reach a server."""

import asyncio
import socket
import ssl
import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from https_transport import HttpsTransport

import epp_bindings as epp
from epp_bindings import domain

ACCOUNT = {"cl_id": "ClientX", "pw": "foo-BAR2"}
CREATE = domain.create("example.com", auth_info="2fooBAR", cl_trid="PAID-1")
GREETING = epp.serialize(epp.greeting("Own server"))


def answer(frame):
    command = epp.parse_command(frame)
    code = 1500 if command.verb == "logout" else 1000
    return epp.serialize(epp.response(code=code, cl_trid=command.cl_trid, sv_trid="SV-1"))


class Own:
    def __init__(self, *creates):
        self.calls, self.creates = [], list(creates)

    def open(self):
        self.calls.append("open")
        return GREETING

    def exchange(self, frame):
        self.calls.append(epp.parse_command(frame).verb)
        result = self.creates.pop(0) if self.creates and b"<create" in frame else answer(frame)
        if isinstance(result, Exception):
            raise result
        return result

    def close(self):
        self.calls.append("close")


def test_without_tls_there_is_a_warning(serve, client_of, caplog):
    with client_of(serve(tls=False), tls=False, ca_file=None) as client:
        assert client.send(CREATE).ok
    assert [(each.levelname, "TLS is off" in each.message) for each in caplog.records] == [
        ("WARNING", True)
    ]


@pytest.mark.skipif(sys.platform != "linux", reason="needs a second loopback address")
@pytest.mark.parametrize("source", [("127.0.0.7", 0), "127.0.0.7"])
def test_the_source_address_is_used(serve, client_of, source):
    seen = []
    server = serve(lambda peer: (seen.append(peer.connection.getpeername()[0]), peer.behave()))
    with client_of(server, source_address=source):
        assert seen == ["127.0.0.7"]


def test_tls_runs_over_a_socket_of_your_own(serve, make, settings):
    server, asked = serve(name="localhost"), []

    def through_proxy(address, timeout):
        asked.append((address, timeout))
        return socket.create_connection(("127.0.0.1", server.port), timeout)

    with make("Client", "localhost", open_socket=through_proxy, **settings) as client:
        assert client.send(CREATE).ok
    assert asked == [(("localhost", 700), 30)]


@pytest.mark.parametrize(
    ("opener", "words"), [(lambda *_: None, "not NoneType"), (lambda *_: 1 / 0, "ZeroDivision")]
)
def test_a_failed_proxy_is_a_failed_connection(make, settings, opener, words):
    with pytest.raises(epp.ConnectionFailed, match=words):
        make("Client", "127.0.0.1", open_socket=opener, **settings).connect()


def test_a_transport_replaces_the_connection(make):
    with make("Client", transport=(own := Own()), **ACCOUNT) as client:
        assert client.greeting.sv_id == "Own server"
        assert client.send(CREATE).cl_trid == "PAID-1"
    assert own.calls == ["open", "login", "create", "logout", "close"]


@pytest.mark.parametrize(
    "result", [OSError("down"), RuntimeError("2fooBAR"), None, b"", b"<html/>"]
)
def test_any_failure_of_a_transport_leaves_the_outcome_unknown(make, result):
    with make("Client", transport=(own := Own(result)), reconnect=True, **ACCOUNT) as client:
        with pytest.raises(epp.OutcomeUnknown, match="PAID-1") as caught:
            client.send(CREATE)
        assert "2fooBAR" not in str(caught.value)
    assert own.calls == ["open", "login", "create", "close"]


def test_a_transport_can_say_that_nothing_was_sent(make):
    own = Own(epp.NotConnected("the tunnel is down"))
    with make("Client", transport=own, reconnect=True, **ACCOUNT) as client:
        assert client.send(CREATE).ok
    assert own.calls[2:7] == ["create", "close", "open", "login", "create"]


def test_a_pool_needs_a_transport_for_each_session(make):
    with pytest.raises(epp.ClientError, match="its own transport"):
        make("Pool", transport=Own(), **ACCOUNT)
    for given in ({"transport": Own}, {"transport": Own(), "size": 1}):
        with make("Pool", **given, **ACCOUNT) as pool:
            assert pool.send(CREATE).ok


def test_an_async_transport_is_awaited_within_the_time_out():
    class Slow(Own):
        async def open(self):
            return super().open()

        async def exchange(self, frame):
            await asyncio.sleep(600 if b"<create" in frame else 0)
            return super().exchange(frame)

        async def close(self):
            super().close()

    async def run():
        async with epp.AsyncClient(transport=slow, **ACCOUNT) as client:
            client.timeout = 0.05
            with pytest.raises(epp.OutcomeUnknown, match="TimeoutError"):
                await client.send(CREATE)

    slow = Slow()
    asyncio.run(run())
    assert slow.calls == ["open", "login", "close"]
    with pytest.raises(epp.ClientError, match="needs an AsyncClient"):
        epp.Client(transport=slow, **ACCOUNT)


@pytest.fixture
def https(authority, monkeypatch):
    """Gives a function that makes a transport, and each POST's cookie and verb."""
    monkeypatch.setenv("no_proxy", "*")
    posts = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.send_response(200)
            self.send_header("Set-Cookie", f"session={len(posts)}; Secure")
            self.end_headers()
            self.wfile.write(GREETING)

        def do_POST(self):
            frame = self.rfile.read(int(self.headers["Content-Length"]))
            posts.append((self.headers["Cookie"], epp.parse_command(frame).verb))
            assert self.headers["Content-Type"].startswith("application/epp+xml")
            self.send_response(502 if b"<create" in frame else 200)
            self.end_headers()
            self.wfile.write(answer(frame))

    theirs, ours = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER), ssl.create_default_context()
    authority.issue_cert("127.0.0.1").configure_cert(theirs)
    authority.configure_trust(ours)
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.socket = theirs.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield lambda: HttpsTransport(f"https://127.0.0.1:{server.server_port}/epp", ours), posts
        server.shutdown()


def test_the_https_example_keeps_a_cookie_for_each_session(https):
    new_transport, posts = https
    with epp.Client(transport=new_transport(), reconnect=True, **ACCOUNT) as client:
        with pytest.raises(epp.OutcomeUnknown, match="502"):
            client.send(CREATE)
        assert client.send(domain.info("example.com")).ok
    assert posts == [
        *(("session=0", verb) for verb in ("login", "create")),
        *(("session=2", verb) for verb in ("login", "info", "logout")),
    ]
