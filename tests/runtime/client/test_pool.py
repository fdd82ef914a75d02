"""Several sessions of one account."""

import inspect
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

import epp_bindings as epp
from epp_bindings import domain
from epp_bindings._runtime.client import base, pooling

CHECK = domain.check(["example.com"])


def together(count):
    """Commands are answered only once `count` of them are waiting."""
    barrier = threading.Barrier(count, timeout=20)
    return lambda peer: barrier.wait() and None


def send_all(pool, count):
    commands = [domain.check(["example.com"], cl_trid=f"ID-{n}") for n in range(count)]
    with ThreadPoolExecutor(12) as threads:
        replies = list(threads.map(pool.send, commands))
    assert [(each.code, each.cl_trid) for each in replies] == [(1000, c.cl_trid) for c in commands]


def test_sessions_are_opened_when_needed_and_all_logged_out(registry, pool_of):
    with pool_of(registry, size=3) as pool:
        assert all(pool.send(CHECK).ok for _ in range(3))
        assert pool.sessions == len(registry.peers) == 1
        registry.on_command = together(3)
        send_all(pool, 3)
        registry.on_command = lambda _: None
        send_all(pool, 60)
        assert repr(pool).endswith(f"'ClientX' at 127.0.0.1:{registry.port}, 3 of 3 sessions>")
    assert registry.verbs.count("logout") == len(registry.peers) == 3
    assert pool.sessions == 0


def test_a_wrong_password_is_tried_once_on_one_connection(registry, pool_of):
    pool = pool_of(registry, size=8, pw="wrong-1")
    with ThreadPoolExecutor(8) as threads:
        errors = [each.exception() for each in [threads.submit(pool.send, CHECK) for _ in range(8)]]
    assert sorted(type(e).__name__ for e in errors) == ["CommandFailed"] + ["NotConnected"] * 7
    assert len(registry.peers) == len(registry.logins) == 1


def test_open_sessions_go_on_after_a_refused_login(registry, pool_of, until):
    go_on = threading.Event()
    registry.on_command = lambda _: go_on.wait(20) and None
    with pool_of(registry) as pool, ThreadPoolExecutor(1) as threads:
        registry.password = "changed-1"
        first = threads.submit(pool.send, CHECK)
        until(lambda: "check" in registry.verbs)
        with pytest.raises(epp.CommandFailed, match="2200"):
            pool.send(CHECK)
        go_on.set()
        assert first.result().ok
        send_all(pool, 20)
    assert len(registry.logins) == 2


def test_a_changed_password_is_used_by_every_session(registry, pool_of):
    registry.on_command = together(4)
    pool = pool_of(registry, new_pw="bar-FOO2")
    send_all(pool, 4)
    pool.close()
    assert registry.logins == ["foo-BAR2", "bar-FOO2", "bar-FOO2", "bar-FOO2"]
    assert sum("newPW" in frame for frame in registry.frames) == 1


def test_the_pool_shrinks_to_the_servers_limit(registry, pool_of, caplog):
    registry.limit = 2
    registry.on_command = lambda _: time.sleep(0.01)
    with pool_of(registry, size=6) as pool:
        while "allows no more than 2 sessions" not in caplog.text:
            send_all(pool, 12)
        send_all(pool, 60)
    assert len(registry.logins) == 3


def test_a_shrunk_pool_grows_again_later(registry, pool_of, caplog, monkeypatch):
    monkeypatch.setattr(pooling, "_SHRUNK_SECONDS", 0.2)
    registry.limit = 1
    with pool_of(registry, size=2) as pool:
        while "allows no more than" not in caplog.text:
            send_all(pool, 12)
        registry.limit, registry.on_command = 2, together(2)
        send_all(pool, 2)


def test_the_rate_is_shared(registry, pool_of):
    with pool_of(registry, max_rate=100) as pool:
        started = time.monotonic()
        send_all(pool, 31)
        assert time.monotonic() - started >= 0.3


def test_waiting_for_a_session_times_out_with_nothing_sent(registry, pool_of, until):
    go_on = threading.Event()
    registry.on_command = lambda _: go_on.wait(20) and None
    pool = pool_of(registry, size=1, wait_timeout=0.1)
    with pool, ThreadPoolExecutor(2) as threads:
        first = threads.submit(pool.send, CHECK)
        until(lambda: "check" in registry.verbs)
        with pytest.raises(epp.NotConnected, match=r"nothing was sent.*free in 0\.1 s"):
            pool.send(domain.delete("example.com"))
        closing = threads.submit(pool.close)
        time.sleep(0.05)
        go_on.set()
        assert first.result().ok
        closing.result()
    assert registry.verbs == ["login", "check", "logout"]


def test_a_pool_sends_no_login_or_logout_of_yours(registry, pool_of):
    with pool_of(registry) as pool:
        for command in (epp.logout(), epp.login("ClientX", "foo-BAR2")):
            with pytest.raises(epp.ClientError, match="nothing was sent"):
                pool.send(command)
    assert registry.verbs == ["login", "logout"]


@pytest.mark.parametrize(
    "change", [{"size": 0}, {"size": "4"}, {"wait_timeout": 0}, {"reconnect": False}]
)
def test_unusable_settings_are_refused(settings, change):
    with pytest.raises(epp.ClientError, match=next(iter(change))):
        epp.Pool("127.0.0.1", **settings, **change)


def test_type_checkers_know_every_argument_of_a_pool():
    arguments = inspect.signature(epp.Client).parameters.values()
    expected = {each.name: each.annotation for each in arguments if each.kind is each.KEYWORD_ONLY}
    found = {name: ref.__forward_arg__ for name, ref in base.Options.__annotations__.items()}
    assert found == expected | {"cl_id": "Required[str]", "pw": "Required[str]"}
