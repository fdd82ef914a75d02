"""A scripted TLS server on the loopback interface, and one way to drive both clients."""

import asyncio
import inspect
import re
import socket
import ssl
import struct
import threading
import time
from contextlib import suppress

import pytest
import trustme
from lxml import etree

import epp_bindings as epp

TIMEOUT = 20
EPP = "urn:ietf:params:xml:ns:epp-1.0"
DCP = (
    "<dcp><access><all/></access><statement><purpose><admin/></purpose>"
    "<recipient><ours/></recipient><retention><stated/></retention></statement></dcp>"
)
MENU = (
    "<version>1.0</version><lang>en</lang><objURI>urn:ietf:params:xml:ns:domain-1.0</objURI>"
    "<objURI>urn:example:widget</objURI><svcExtension><extURI>urn:example:other</extURI>"
    "<extURI>urn:ietf:params:xml:ns:epp:orgext-1.0</extURI></svcExtension>"
)


class Peer:
    """The server's end of one connection. It shares no code with the client."""

    def __init__(self, connection, frames):
        self.connection = connection
        self.frames = frames

    @staticmethod
    def framed(xml):
        return struct.pack(">I", len(xml.encode()) + 4) + xml.encode()

    def read(self):
        (length,) = struct.unpack(">I", self._exactly(4))
        self.frames.append(self._exactly(length - 4).decode())
        return self.frames[-1]

    def _exactly(self, size):
        data = b""
        while len(data) < size:
            if not (more := self.connection.recv(size - len(data))):
                raise EOFError
            data += more
        return data

    def write(self, data):
        self.connection.sendall(data)

    def greet(self, menu=MENU, dcp=DCP):
        head = "<svID>Fake server</svID><svDate>2030-01-01T00:00:00Z</svDate>"
        xml = f'<epp xmlns="{EPP}"><greeting>{head}<svcMenu>{menu}</svcMenu>{dcp}</greeting></epp>'
        self.write(self.framed(xml))

    def answer(self, code=1000, *, cl_trid=..., msg="Text", data=""):
        """The bytes of a response, by default to the latest frame."""
        if cl_trid is ...:
            cl_trid = re.search("<clTRID>(.*)</clTRID>", self.frames[-1])[1]
        echo = "" if cl_trid is None else f"<clTRID>{cl_trid}</clTRID>"
        return self.framed(
            f'<epp xmlns="{EPP}"><response><result code="{code}"><msg>{msg}</msg></result>{data}'
            f"<trID>{echo}<svTRID>SV-{len(self.frames)}</svTRID></trID></response></epp>"
        )

    def reply(self, code=1000, **parts):
        self.read()
        self.write(self.answer(code, **parts))

    def admit(self):
        self.greet()
        self.reply()

    def carry_on(self):
        """Answers everything with success, until the client hangs up."""
        while frame := self.read():
            if "<hello" in frame:
                self.greet()
            else:
                self.write(self.answer(1500 if "<logout" in frame else 1000))

    def behave(self):
        self.greet()
        self.carry_on()

    def stall(self):
        """Says nothing more, until the client hangs up."""
        while self.read():
            pass

    def drain(self):
        """The same, for bytes that are not frames."""
        while self.connection.recv(4096):
            pass

    def reset(self):
        """Makes closing send a TCP reset."""
        self.connection.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))


class Server:
    """Runs one script for each connection, in turn."""

    def __init__(self, scripts, context):
        self.frames = []
        self.faults = []
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.listener.settimeout(TIMEOUT)
        self.port = self.listener.getsockname()[1]
        self.thread = threading.Thread(target=self._run, args=(scripts, context), daemon=True)
        self.thread.start()

    def _run(self, scripts, context):
        try:
            for script in scripts:
                connection, _ = self.listener.accept()
                connection.settimeout(TIMEOUT)
                connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
                with connection, suppress(EOFError, ConnectionError, ssl.SSLError):
                    if context:
                        connection = context.wrap_socket(connection, server_side=True)
                    with connection:
                        script(Peer(connection, self.frames))
        except Exception as error:
            self.faults.append(error)

    def finish(self):
        """Waits for the scripts to end. A script that keeps reading ends only if the client hangs up."""
        self.thread.join(2 * TIMEOUT)
        self.listener.close()
        assert not self.thread.is_alive()
        assert not self.faults

    @property
    def verbs(self):
        bodies = [etree.fromstring(frame.encode())[0] for frame in self.frames]
        return [etree.QName(body[0] if len(body) else body).localname for body in bodies]

    def texts(self, index, name):
        return [e.text for e in etree.fromstring(self.frames[index].encode()).iter(f"{{*}}{name}")]


class Registry(Server):
    """Serves any number of connections at once, and keeps a password and a session limit."""

    def __init__(self, context):
        self.password, self.limit, self.menu = "foo-BAR2", 100, MENU
        self.logins, self.peers, self.sessions, self.most_sessions = [], [], set(), 0
        self.greet = lambda peer: peer.greet(self.menu)
        self.on_login = self.on_command = lambda peer: None
        """Each may return a result code, or raise EOFError to hang up."""
        self._lock, self._threads = threading.Lock(), []
        super().__init__([], context)

    def _run(self, _, context):
        with suppress(OSError):
            while connection := self.listener.accept()[0]:
                thread = threading.Thread(target=self._serve, args=(connection, context))
                self._threads.append(thread)
                thread.start()

    def _serve(self, connection, context):
        connection.settimeout(TIMEOUT)
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
        with suppress(EOFError, OSError), context.wrap_socket(connection, True) as secure:
            self.peers.append(peer := Peer(secure, []))
            try:
                self.greet(peer)
                while frame := peer.read():
                    self.frames.append(frame)
                    if "<hello" in frame:
                        peer.greet(self.menu)
                    else:
                        peer.write(peer.answer(self._code(peer, frame)))
            finally:
                self.sessions.discard(peer)

    def _code(self, peer, frame):
        if "<login>" in frame:
            return self._login(peer, etree.fromstring(frame.encode()))
        if peer not in self.sessions:
            return 2002
        return 1500 if "<logout" in frame else self.on_command(peer) or 1000

    def _login(self, peer, root):
        # RFC 8807's elements come after the login's own, and override them.
        pw, new_pw = ([None, *root.iter(f"{{*}}{name}")][-1] for name in ("pw", "newPW"))
        self.logins.append(pw.text)
        code = self.on_login(peer)
        with self._lock:
            if code or peer in self.sessions or pw.text != self.password:
                return code or (2002 if peer in self.sessions else 2200)
            if len(self.sessions) >= self.limit:
                return 2502
            self.password = self.password if new_pw is None else new_pw.text
            self.sessions.add(peer)
            self.most_sessions = max(self.most_sessions, len(self.sessions))
        return 1000

    def hang_up(self):
        for peer in list(self.peers):
            self.sessions.discard(peer)
            with suppress(OSError):
                socket.socket.shutdown(peer.connection, socket.SHUT_RDWR)

    def finish(self):
        with suppress(OSError):
            self.listener.shutdown(socket.SHUT_RDWR)
        super().finish()
        self.hang_up()
        for thread in self._threads:
            thread.join(TIMEOUT)


class Driven:
    """Makes an `AsyncClient` look like a `Client`, on a loop that keeps running between calls."""

    def __init__(self, client, loop):
        self._client, self._loop = client, loop

    def _wait(self, coroutine):
        return asyncio.run_coroutine_threadsafe(coroutine, self._loop).result(2 * TIMEOUT)

    def __getattr__(self, name):
        found = getattr(self._client, name)
        if inspect.iscoroutinefunction(found):
            return lambda *arguments, **named: self._wait(found(*arguments, **named))
        return found

    def messages(self):
        async def step():
            return await anext(messages, None)

        messages = self._client.messages()
        while (message := self._wait(step())) is not None:
            yield message

    @property
    def timeout(self):
        return self._client.timeout

    @timeout.setter
    def timeout(self, seconds):
        self._client.timeout = seconds

    def __enter__(self):
        assert self._wait(self._client.__aenter__()) is self._client
        return self

    def __exit__(self, *failure):
        return self._wait(self._client.__aexit__(*failure))

    def __repr__(self):
        return repr(self._client)


@pytest.fixture(scope="session")
def authority():
    return trustme.CA()


@pytest.fixture
def settings(authority, tmp_path):
    authority.cert_pem.write_to_path(tmp_path / "ca.pem")
    return {"cl_id": "ClientX", "pw": "foo-BAR2", "ca_file": tmp_path / "ca.pem"}


@pytest.fixture
def serve(authority):
    servers = []

    def start(*scripts, name="127.0.0.1", issuer=authority, clients_of=None, tls=True, tune=None):
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        issuer.issue_cert(name).configure_cert(context)
        if tune:
            tune(context)
        if clients_of:
            context.verify_mode = ssl.CERT_REQUIRED
            clients_of.configure_trust(context)
        servers.append(Server(scripts or [Peer.behave], context if tls else None))
        return servers[-1]

    yield start
    for server in servers:
        server.finish()


@pytest.fixture
def loop():
    loop, complaints = asyncio.new_event_loop(), []
    loop.set_exception_handler(lambda _, context: complaints.append(context))
    thread = threading.Thread(target=loop.run_forever, daemon=True)
    thread.start()
    yield loop
    asyncio.run_coroutine_threadsafe(asyncio.sleep(0), loop).result(TIMEOUT)
    loop.call_soon_threadsafe(loop.stop)
    thread.join()
    loop.close()
    assert not complaints


@pytest.fixture
def settle(loop):
    """Lets the event loop see what has reached its sockets."""
    return lambda: asyncio.run_coroutine_threadsafe(asyncio.sleep(0.02), loop).result(TIMEOUT)


@pytest.fixture(params=["blocking", "asyncio"])
def make(request, loop):
    """Makes a `Client` or a `Pool` of each kind."""

    def make(name, *arguments, package=epp, **named):
        if request.param == "blocking":
            return getattr(package, name)(*arguments, **named)
        return Driven(getattr(package, f"Async{name}")(*arguments, **named), loop)

    return make


@pytest.fixture
def client_of(make, settings):
    return lambda server, **changes: make("Client", "127.0.0.1", server.port, **settings | changes)


@pytest.fixture
def pool_of(make, settings):
    return lambda server, **changes: make("Pool", "127.0.0.1", server.port, **settings | changes)


@pytest.fixture(params=["Client", "Pool"])
def lasting(request, make, settings):
    """Makes each of the four things that connect again by themselves."""
    return lambda server, **changes: make(
        request.param, "127.0.0.1", server.port, reconnect=True, **settings | changes
    )


@pytest.fixture
def registry(authority):
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert("127.0.0.1").configure_cert(context)
    server = Registry(context)
    yield server
    server.finish()


@pytest.fixture
def until():
    def wait(condition):
        deadline = time.monotonic() + TIMEOUT
        while not condition():
            assert time.monotonic() < deadline
            time.sleep(0.005)

    return wait
