"""A whole domain info: build it, send it over TLS, read the answer, and take the expiry date."""

import asyncio
import os
import socket
import ssl
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from importlib import import_module
from statistics import median
from typing import Any
from unittest import mock

import trustme

from benchmarks.canned import HOST, framed, serving
from benchmarks.results import Ratio, Times, faster, within
from benchmarks.workspace import Workspace

Work = Callable[[int], object]
"""Does this many commands."""

_NAME, _CL_ID, _PW = "example.com", "ClientX", "foo-BAR2"
_ROUNDS, _SLICE_SECONDS = 40, 0.02
_POOL_SIZE, _SERVER_DELAY, _COMMANDS_EACH = 8, 0.02, 50


def measure(workspace: Workspace, times: Times) -> Iterator[Ratio]:
    epp, authority = workspace.load("ours"), trustme.CA()
    ca_file = str(workspace.folder / "ca.pem")
    authority.cert_pem.write_to_path(ca_file)
    with serving(authority) as port, ExitStack() as stack:
        ways = {
            "epp-gen": _blocking,
            "epp-gen, asyncio": _asyncio,
            "epptools": _epptools,
            "pyepp": _pyepp,
            "bare TLS": _bare,
        }
        works = [way(epp, port, ca_file, stack) for way in ways.values()]
        taken = times["a whole domain info"] = dict(zip(ways, _cpu_time(works), strict=True))
    ours, asynchronous = taken["epp-gen"], taken["epp-gen, asyncio"]
    for peer in ("epptools", "pyepp"):
        yield faster("a whole domain info, in CPU time", peer, ours, taken[peer])
    yield within("the same with asyncio", "the blocking client", asynchronous, ours)
    with serving(authority, _SERVER_DELAY) as port:
        one, many = (_seconds_a_command(epp, port, ca_file, size) for size in (1, _POOL_SIZE))
    work = f"a command in a pool of {_POOL_SIZE}, if an answer takes {_SERVER_DELAY * 1000:g} ms"
    yield faster(work, "one session", many, one)


def _cpu_time(works: list[Work]) -> list[float]:
    """For one command of each. They take turns, and the median counts."""

    def once(work: Work, count: int) -> float:
        start = time.process_time()
        work(count)
        return (time.process_time() - start) / count

    for work in works:
        work(3)  # Imports, and whatever else is done once.
    counts = [max(1, round(_SLICE_SECONDS / once(work, 10))) for work in works]
    rounds = [list(map(once, works, counts)) for _ in range(_ROUNDS)]
    return [median(times) for times in zip(*rounds, strict=True)]


def _repeating(command: Callable[[], object]) -> Work:
    def work(count: int) -> None:
        for _ in range(count):
            assert command()

    return work


def _blocking(epp: Any, port: int, ca_file: str, stack: ExitStack) -> Work:
    client = stack.enter_context(epp.Client(HOST, port, cl_id=_CL_ID, pw=_PW, ca_file=ca_file))
    domain = epp.domain
    return _repeating(lambda: client.send(domain.info(_NAME))[domain.InfData].ex_date)


def _asyncio(epp: Any, port: int, ca_file: str, stack: ExitStack) -> Work:
    async def work(count: int) -> None:
        for _ in range(count):
            assert (await client.send(domain.info(_NAME)))[domain.InfData].ex_date

    loop, domain = stack.enter_context(asyncio.Runner()).get_loop(), epp.domain
    client = epp.AsyncClient(HOST, port, cl_id=_CL_ID, pw=_PW, ca_file=ca_file)
    loop.run_until_complete(client.__aenter__())
    stack.callback(lambda: loop.run_until_complete(client.close()))
    return lambda count: loop.run_until_complete(work(count))


def _epptools(epp: Any, port: int, ca_file: str, stack: ExitStack) -> Work:
    epptools = import_module("epptools")
    config = epptools.Config(HOST, _CL_ID, _PW, port=port, ca_file=ca_file)
    client = stack.enter_context(epptools.Client.connect_and_login(config))
    return _repeating(lambda: client.domain.info(_NAME).expiry_date())


def _pyepp(epp: Any, port: int, ca_file: str, stack: ExitStack) -> Work:
    pyepp = import_module("pyepp")
    client = pyepp.EppCommunicator(HOST, str(port))
    with mock.patch.dict(os.environ, SSL_CERT_FILE=ca_file):  # It has no argument for a CA.
        client.connect()
    stack.callback(client.disconnect)
    domain = pyepp.Domain(client)
    return _repeating(lambda: domain.info(_NAME).result_data.expiry_date)


def _bare(epp: Any, port: int, ca_file: str, stack: ExitStack) -> Work:
    """Ready bytes out, and unread bytes in. Each answer is one TLS record."""
    context = ssl.create_default_context(cafile=ca_file)
    plain = socket.create_connection((HOST, port))
    connection = stack.enter_context(context.wrap_socket(plain, server_hostname=HOST))
    connection.recv(16384)
    frame = framed(epp.serialize(epp.domain.info(_NAME, cl_trid="ABC-1")))
    return _repeating(lambda: connection.send(frame) and connection.recv(16384))


def _seconds_a_command(epp: Any, port: int, ca_file: str, size: int) -> float:
    """By the clock, with a thread for each session. The best of three leaves the logins out."""
    settings = {"cl_id": _CL_ID, "pw": _PW, "ca_file": ca_file}
    made = (
        epp.Pool(HOST, port, size=size, **settings)
        if size > 1
        else epp.Client(HOST, port, **settings)
    )
    work = _repeating(lambda: made.send(epp.domain.info(_NAME))[epp.domain.InfData].ex_date)
    times = []
    with made, ThreadPoolExecutor(size) as threads:
        for _ in range(3):
            start = time.perf_counter()
            list(threads.map(work, [_COMMANDS_EACH] * size))
            times.append(time.perf_counter() - start)
    return min(times) / (_COMMANDS_EACH * size)
