"""Connecting again and keeping alive, with no command repeated and no account locked."""

import gc
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise
from pathlib import Path

import pytest

import epp_bindings as epp
from epp_bindings import domain

CHECK = domain.check(["example.com"])
CREATE = domain.create("example.com", auth_info="2fooBAR", cl_trid="PAID-1")


def hang_up(peer):
    raise EOFError


def times(count, act, then=lambda peer: None):
    acts = iter([act] * count)
    return lambda peer: next(acts, then)(peer)


def outcome(client):
    try:
        return client.send(CHECK).code
    except epp.EppError as error:
        return type(error).__name__


def test_an_idle_hang_up_costs_no_command(registry, lasting):
    with lasting(registry) as client:
        registry.hang_up()
        assert client.send(CREATE).ok
    assert registry.verbs == ["login", "login", "create", "logout"]


def test_a_command_whose_answer_was_lost_is_not_repeated(registry, lasting):
    registry.on_command = times(1, hang_up)
    with lasting(registry) as client:
        with pytest.raises(epp.OutcomeUnknown, match="PAID-1"):
            client.send(CREATE)
        assert client.send(CHECK).ok
    assert registry.verbs == ["login", "create", "login", "check", "logout"]


def test_the_first_command_connects_but_none_after_closing(registry, lasting):
    client = lasting(registry)
    assert client.send(CHECK).ok
    client.close()
    with pytest.raises(epp.NotConnected, match="is closed"):
        client.send(CHECK)
    with client:
        registry.hang_up()
        assert client.send(CHECK).ok
    with pytest.raises(epp.NotConnected, match="is closed"):
        client.send(CHECK)


@pytest.mark.parametrize("trouble", [hang_up, lambda _: 2400, lambda _: 2500, lambda _: 2502])
def test_a_login_that_fails_for_a_while_is_tried_again(registry, lasting, trouble):
    with lasting(registry) as client:
        registry.on_login = times(2, trouble)
        registry.hang_up()
        assert client.send(CREATE).ok
    assert registry.verbs == ["login"] * 4 + ["create", "logout"]


def test_attempts_are_spaced_and_bounded_however_many_callers_wait(registry, lasting):
    with lasting(registry) as client, ThreadPoolExecutor(8) as threads:
        client.timeout = 1
        greet, registry.greet = registry.greet, hang_up
        registry.hang_up()
        started = time.monotonic()
        for sending in [threads.submit(client.send, CREATE) for _ in range(8)]:
            with pytest.raises(epp.NotConnected, match=r"nothing was sent.*the last attempt"):
                sending.result()
        # The pauses are at least 0.05, 0.1 and 0.2 seconds, and then 0.25 each.
        assert 2 <= len(registry.peers) <= 5 + (time.monotonic() - started) / 0.25
        registry.greet = greet
        assert client.send(CHECK).ok
    assert "create" not in registry.verbs


def test_closing_ends_the_attempts(registry, lasting, until):
    with lasting(registry, timeout=600) as client, ThreadPoolExecutor(1) as threads:
        registry.greet = hang_up
        registry.hang_up()
        sending = threads.submit(client.send, CREATE)
        until(lambda: len(registry.peers) > 2)
        client.close()
        with pytest.raises(epp.NotConnected):
            sending.result(20)


@pytest.mark.parametrize("code", [2200, 2201, 2306, 2501])
def test_a_refused_login_is_the_last(registry, lasting, code):
    with lasting(registry) as client, ThreadPoolExecutor(8) as threads:
        registry.on_login = lambda _: code
        registry.hang_up()
        outcomes = sorted(threads.map(outcome, [client] * 16))
        assert outcomes == ["CommandFailed"] + ["NotConnected"] * 15
        with pytest.raises(epp.NotConnected, match=f"{code}.*could lock the account"):
            client.send(CHECK)
    assert len(registry.logins) == 2
    registry.on_login = lambda _: None
    with client:
        registry.hang_up()
        assert client.send(CHECK).ok


def test_a_server_that_refuses_by_hanging_up_gets_two_attempts(registry, lasting):
    registry.on_login = hang_up
    client = lasting(registry)
    assert [outcome(client) for _ in range(3)] == ["NotConnected"] * 3
    assert len(registry.logins) == 2


def test_two_unreadable_answers_to_a_login_are_the_last_even_after_a_success(registry, lasting):
    with lasting(registry) as client:
        registry.on_login = lambda peer: peer.write(peer.framed("<epp>Wrong password")) or 2200
        registry.hang_up()
        with pytest.raises(epp.NotConnected, match="could lock the account"):
            client.send(CHECK)
    assert len(registry.logins) == 3


@pytest.mark.parametrize("first", [1000, 2400])
def test_a_refusal_counts_in_any_of_a_logins_results(serve, lasting, first):
    second = '<result code="2200"><msg>Wrong password</msg></result>'
    client = lasting(serve(lambda peer: (peer.greet(), peer.reply(first, data=second))))
    outcome(client)
    with pytest.raises(epp.NotConnected, match=r"2200.*could lock the account"):
        client.send(CHECK)


def test_neither_password_is_tried_after_a_lost_change(registry, lasting):
    registry.on_login = hang_up
    with pytest.raises(epp.NotConnected, match="either may be in force"):
        lasting(registry, new_pw="bar-FOO2").send(CHECK)
    assert len(registry.logins) == 1


def test_a_refusal_with_the_wrong_cl_trid_is_the_last_too(registry, lasting):
    with lasting(registry) as client:
        registry.on_login = lambda peer: peer.frames.append("<clTRID>OTHER</clTRID>") or 2200
        registry.hang_up()
        with pytest.raises(epp.NotConnected, match=r"2200.*could lock the account"):
            client.send(CHECK)
    assert len(registry.logins) == 2


@pytest.mark.parametrize("as_xml", [False, True])
def test_a_password_changed_by_your_own_login_is_used_later(registry, client_of, as_xml):
    client = client_of(registry, reconnect=True)
    client.connect()
    login = epp.login("ClientX", "foo-BAR2", new_pw="bar-FOO2", cl_trid="OWN-1")
    assert (client.send_xml(epp.serialize(login)) if as_xml else client.send(login)).ok
    registry.hang_up()
    assert client.send(CHECK).ok
    client.close()
    assert registry.logins == ["foo-BAR2", "bar-FOO2"]


def test_login_works_again_after_the_server_forgot_it(registry, client_of):
    with client_of(registry) as client:
        registry.sessions.clear()
        assert client.send(CHECK).code == 2002
        assert not client.logged_in
        assert client.login().ok
        assert client.send(CHECK).ok


def test_a_forgotten_login_is_restored_for_the_next_command(registry, lasting):
    with lasting(registry) as client:
        registry.sessions.clear()
        assert client.send(CREATE).code == 2002
        assert client.send(CHECK).ok
    assert registry.verbs == ["login", "create", "login", "check", "logout"]


def test_a_2002_for_another_reason_costs_no_session(registry, client_of):
    registry.on_command = lambda _: 2002
    with client_of(registry, reconnect=True) as client:
        assert [outcome(client), outcome(client)] == [2002, 2002]
    assert registry.verbs == ["login", "check", "login", "check", "logout"]
    assert len(registry.peers) == 1


def test_an_idle_session_sends_hellos_until_it_is_closed(registry, lasting, until):
    with lasting(registry, keepalive=0.02) as client:
        until(lambda: registry.verbs.count("hello") >= 3)
        assert all(client.send(CHECK).ok for _ in range(20))
    assert registry.verbs[-1] == "logout"
    until(lambda: "epp-keepalive" not in [thread.name for thread in threading.enumerate()])


def test_a_busy_session_sends_no_hello(registry, client_of):
    with client_of(registry, keepalive=1) as client:
        moments = [time.monotonic()]
        while moments[-1] < moments[0] + 1.2:
            client.send(CHECK)
            moments.append(time.monotonic())
            time.sleep(0.02)
    stalled = max(b - a for a, b in pairwise(moments)) > 0.5
    assert stalled or "hello" not in registry.verbs


def test_a_failed_keep_alive_is_logged_and_the_next_command_recovers(
    registry, lasting, until, caplog
):
    with lasting(registry, keepalive=0.02) as client:
        registry.hang_up()
        until(lambda: "the keep-alive failed" in caplog.text)
        assert client.send(CHECK).ok


@pytest.mark.filterwarnings("ignore::ResourceWarning")
def test_a_keep_alive_does_not_keep_an_abandoned_client(registry, settings, until):
    epp.Client("127.0.0.1", registry.port, keepalive=0.02, **settings).__enter__()
    until(lambda: gc.collect() is not None and not registry.sessions)


def run_program(code, registry, settings):
    start = (
        "import asyncio, os, sys, epp_bindings as epp\n"
        f"where = dict(host='127.0.0.1', port={registry.port}, cl_id='ClientX', pw='foo-BAR2',\n"
        f"    ca_file={str(settings['ca_file'])!r})\n"
        "CHECK = epp.domain.check(['example.com'])\n"
    )
    home = Path(epp.__file__).parents[1]
    command = [sys.executable, "-c", start + code]
    return subprocess.check_output(command, cwd=home, text=True, timeout=60).split()


def test_exit_does_not_wait_for_a_keep_alive(registry, settings):
    code = """
client = epp.Client(**where, keepalive=600).__enter__()
pool = epp.Pool(**where, keepalive=600).__enter__()
print(asyncio.run(epp.AsyncPool(**where, keepalive=600).__aenter__()).sessions)
"""
    assert run_program(code, registry, settings) == ["1"]


FORKS = """
with epp.{made} as client:
    if not os.fork():
        try:
            print(client.send(CHECK).code)
        except epp.NotConnected as error:
            print("forked" in str(error))
        sys.exit()  # It leaves the block, and runs every finalizer.
    os.wait()
    print(client.send(CHECK).code)
"""
FORKS_ASYNC = """
async def child(client):
    try:
        print((await client.send(CHECK)).code, flush=True)
    except epp.NotConnected as error:
        print("forked" in str(error), flush=True)
    await client.__aexit__(None, None, None)

async def parent():
    async with epp.Async{made} as client:
        if not os.fork():
            asyncio.run(child(client))
            os._exit(0)
        os.wait()
        print((await client.send(CHECK)).code)

asyncio.run(parent())
"""


@pytest.mark.skipif(sys.platform == "win32", reason="needs fork")
@pytest.mark.parametrize("program", [FORKS, FORKS_ASYNC], ids=["blocking", "asyncio"])
@pytest.mark.parametrize(
    "made", ["Client(**where)", "Client(**where, reconnect=True)", "Pool(**where)"]
)
def test_a_forked_child_leaves_its_parents_connection_alone(registry, settings, program, made):
    has_own = made != "Client(**where)"
    printed = run_program(program.format(made=made), registry, settings)
    assert printed == ["1000" if has_own else "True", "1000"]
    assert [len(peer.frames) for peer in registry.peers] == [3] * (1 + has_own)
