"""Cancellation and Ctrl-C, which must reach the caller and still say what is in doubt."""

import asyncio
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import epp_bindings as epp
from epp_bindings import domain

CREATE = domain.create("example.com", auth_info="2fooBAR", cl_trid="PAID-1")


def test_cancelling_a_sent_command_ends_the_session(serve, settings, caplog):
    sent = threading.Event()
    server = serve(lambda peer: (peer.admit(), peer.read(), sent.set(), peer.stall()))

    async def run():
        async with epp.AsyncClient("127.0.0.1", server.port, **settings) as client:
            task = asyncio.create_task(client.send(CREATE))
            assert await asyncio.to_thread(sent.wait, 20)
            task.cancel()
            with pytest.raises(asyncio.CancelledError) as caught:
                await task
            assert "clTRID PAID-1 is unknown" in caught.value.__notes__[0]
            assert client.unanswered == "PAID-1"
            with pytest.raises(epp.NotConnected, match="PAID-1"):
                await client.send(CREATE)

    asyncio.run(run())
    assert server.verbs == ["login", "create"]
    assert "clTRID PAID-1 is unknown" in caplog.text


def test_cancelling_a_command_that_waits_its_turn_sends_nothing(serve, settings):
    go_on = threading.Event()

    def script(peer):
        peer.admit()
        go_on.wait(20)
        peer.carry_on()

    server = serve(script)

    async def run():
        async with epp.AsyncClient("127.0.0.1", server.port, **settings) as client:
            first = asyncio.create_task(client.send(domain.info("example.com")))
            second = asyncio.create_task(client.send(CREATE))
            await asyncio.sleep(0)
            second.cancel()
            go_on.set()
            assert (await first).ok
            assert second.cancelled()
            assert client.unanswered is None

    asyncio.run(run())
    assert server.verbs == ["login", "info", "logout"]


@pytest.mark.parametrize("stage", ["handshake", "greeting", "login", "idle"])
def test_a_cancelled_block_hangs_up_without_waiting(serve, settings, stage):
    reached = threading.Event()

    def script(peer):
        if stage == "login":
            peer.greet()
            peer.read()
        if stage == "idle":
            peer.admit()
        else:
            reached.set()
        peer.drain() if stage == "handshake" else peer.stall()

    server = serve(script, tls=stage != "handshake")
    client = epp.AsyncClient("127.0.0.1", server.port, **settings)

    async def session():
        async with client:
            reached.set()
            await asyncio.Event().wait()

    async def run():
        task = asyncio.create_task(session())
        assert await asyncio.to_thread(reached.wait, 20)
        task.cancel()
        with pytest.raises(asyncio.CancelledError):
            await task
        await asyncio.to_thread(server.finish)

    asyncio.run(run())
    assert not client.connected
    assert "logout" not in server.verbs


def test_a_hang_up_that_the_loop_has_not_seen_leaves_no_outcome_unknown(serve, settings):
    idle = threading.Event()
    server = serve(lambda peer: (peer.admit(), idle.wait(20)))

    async def run():
        async with epp.AsyncClient("127.0.0.1", server.port, **settings) as client:
            idle.set()
            server.finish()  # This blocks the loop.
            with pytest.raises(epp.NotConnected, match="closed it"):
                await client.send(CREATE)

    asyncio.run(run())


def test_closing_wakes_a_connect_in_the_handshake(serve, client_of):
    reached = threading.Event()
    server = serve(lambda peer: (peer.connection.recv(1), reached.set(), peer.drain()), tls=False)
    client = client_of(server, timeout=600)
    with ThreadPoolExecutor(1) as threads:
        connecting = threads.submit(client.connect)
        assert reached.wait(20)
        client.close()
        with pytest.raises(epp.ConnectionFailed, match="the client closed the connection"):
            connecting.result(20)


def test_closing_wakes_a_connect_that_has_no_socket_yet(settings):
    async def run():
        async def never(address, timeout):
            reached.set()
            await asyncio.Event().wait()

        reached = asyncio.Event()
        client = epp.AsyncClient("127.0.0.1", **settings, open_socket=never, timeout=600)
        connecting = asyncio.create_task(client.connect())
        await reached.wait()
        await client.close()
        with pytest.raises(epp.ConnectionFailed, match="the client closed the connection"):
            await asyncio.wait_for(connecting, 20)

    asyncio.run(run())


def test_cancelled_callers_cost_a_pool_no_capacity(registry, settings):
    reached, go_on = threading.Event(), threading.Event()

    def stall(peer):
        reached.set()
        go_on.wait(20)

    async def run():
        async with epp.AsyncPool("127.0.0.1", registry.port, size=1, **settings) as pool:
            registry.on_command = stall
            tasks = [asyncio.create_task(pool.send(CREATE)) for _ in range(3)]
            assert await asyncio.to_thread(reached.wait, 20)
            for task in tasks:
                task.cancel()
            await asyncio.wait(tasks)
            go_on.set()
            assert (await pool.send(domain.info("example.com"))).ok

    asyncio.run(run())
    assert registry.verbs == ["login", "create", "login", "info", "logout"]


@pytest.mark.skipif(not hasattr(signal, "pthread_kill"), reason="needs POSIX signals")
def test_ctrl_c_says_which_command_is_in_doubt(serve, settings):
    if threading.current_thread() is not threading.main_thread():
        pytest.skip("signals go to the main thread")
    caller, done = threading.get_ident(), threading.Event()

    def interrupt(*_):
        if not done.is_set():
            done.set()
            raise KeyboardInterrupt

    def script(peer):
        peer.admit()
        peer.read()
        # A signal that comes just before the client starts to wait does not wake it.
        while not done.wait(0.02):
            signal.pthread_kill(caller, signal.SIGUSR1)
        peer.stall()

    server, before = serve(script), signal.signal(signal.SIGUSR1, interrupt)
    client = epp.Client("127.0.0.1", server.port, **settings)
    try:
        with pytest.raises(KeyboardInterrupt) as caught, client:
            client.send(CREATE)
    finally:
        done.set()
        server.finish()
        signal.signal(signal.SIGUSR1, before)
    assert "clTRID PAID-1 is unknown" in caught.value.__notes__[0]
    assert client.unanswered == "PAID-1"
    assert server.verbs == ["login", "create"]
