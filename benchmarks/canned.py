"""A TLS server on loopback, in another process, that gives every command the same answer."""

import multiprocessing
import re
import socket
import ssl
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import trustme

from benchmarks.workspace import SCHEMAS

HOST = "127.0.0.1"
_ANSWER = SCHEMAS / "examples" / "domain-1.0" / "info-response.xml"
_CL_TRID = re.compile(rb"(?<=<clTRID>)[^<]*")
_GREETING = b"""<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><greeting><svID>Canned</svID>
<svDate>2030-01-01T00:00:00Z</svDate><svcMenu><version>1.0</version><lang>en</lang>
<objURI>urn:ietf:params:xml:ns:domain-1.0</objURI></svcMenu></greeting></epp>"""


def framed(xml: bytes) -> bytes:
    return (len(xml) + 4).to_bytes(4, "big") + xml


@contextmanager
def serving(authority: trustme.CA, delay: float = 0) -> Iterator[int]:
    """Gives the port. Each answer takes `delay` seconds."""
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert(HOST).configure_cert(context)
    with socket.create_server((HOST, 0)) as listener:
        fork = multiprocessing.get_context("fork")
        process = fork.Process(target=_accept, args=(listener, context, delay), daemon=True)
        process.start()
        try:
            yield listener.getsockname()[1]
        finally:
            process.kill()
            process.join()


def _accept(listener: socket.socket, context: ssl.SSLContext, delay: float) -> None:
    while True:
        threading.Thread(target=_serve, args=(listener.accept()[0], context, delay)).start()


def _serve(plain: socket.socket, context: ssl.SSLContext, delay: float) -> None:
    before, after = _CL_TRID.split(_ANSWER.read_bytes())
    plain.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, True)
    with suppress(OSError), context.wrap_socket(plain, server_side=True) as connection:
        connection.sendall(framed(_GREETING))
        stream = connection.makefile("rb")
        while header := stream.read(4):
            # One peer writes the header and the XML apart, and would wait for a delayed ACK.
            connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_QUICKACK, True)
            echo = _CL_TRID.search(stream.read(int.from_bytes(header, "big") - 4))
            if delay:
                time.sleep(delay)
            connection.sendall(framed(before + (echo[0] if echo else b"NONE") + after))
