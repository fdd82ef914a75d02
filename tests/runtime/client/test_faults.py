"""Servers that stall, hang up or answer wrongly."""

import pickle
import struct
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import epp_bindings as epp
from epp_bindings import domain

CREATE = domain.create("example.com", auth_info="2fooBAR", cl_trid="PAID-1")
HASTY = 0.3


def after_create(act):
    """A script that logs in, reads one command and then misbehaves."""
    return lambda peer: (peer.admit(), peer.read(), act(peer))


def writing(make):
    return lambda peer: (peer.write(make(peer)), peer.stall())


def drip(peer):
    """Each byte comes well within the time-out, and the whole frame far outside it."""
    for byte in peer.answer():
        peer.write(bytes([byte]))
        threading.Event().wait(HASTY / 10)


LOST_ANSWERS = {
    "stall": (lambda peer: peer.stall(), "timed out after 0.3 s"),
    "stall in a frame": (writing(lambda peer: peer.answer()[:50]), "timed out after 0.3 s"),
    "drip": (drip, "timed out after 0.3 s"),
    "close": (lambda peer: None, "the server closed the connection"),
    "reset": (lambda peer: peer.reset(), "the server closed the connection"),
    "close in a header": (lambda peer: peer.write(b"\0\0"), "after 2 of 4 bytes"),
    "close in a frame": (lambda peer: peer.write(peer.answer()[:50]), "inside a frame, after 50"),
    "another id": (writing(lambda peer: peer.answer(cl_trid="ELSE-9")), "the clTRID 'ELSE-9'"),
    "failure with another id": (
        writing(lambda peer: peer.answer(2302, cl_trid="ELSE-9")),
        "2302 with the clTRID 'ELSE-9'",
    ),
    "success with no id": (writing(lambda peer: peer.answer(cl_trid=None)), "with no clTRID"),
    "huge length": (writing(lambda _: b"\xff" * 4), "announces 4294967291 bytes"),
    "impossible length": (writing(lambda _: struct.pack(">I", 3)), "the length header says 3"),
    "no header": (writing(lambda peer: peer.answer()[4:]), "XML with no header"),
    "not XML": (writing(lambda peer: peer.framed("<epp")), "cannot be read"),
    "a greeting": (lambda peer: (peer.greet(), peer.stall()), "expected a response"),
}


@pytest.mark.parametrize(("act", "words"), LOST_ANSWERS.values(), ids=LOST_ANSWERS)
def test_a_lost_answer_leaves_the_outcome_unknown(serve, client_of, act, words):
    server = serve(after_create(act))
    with client_of(server) as client:
        if "timed out" in words:
            client.timeout = HASTY
        with pytest.raises(epp.OutcomeUnknown, match=words) as caught:
            client.send(CREATE)
        assert "clTRID PAID-1 is unknown" in str(caught.value)
        assert caught.value.cl_trid == client.unanswered == "PAID-1"
        assert not client.connected
        server.finish()
        for refused in (lambda: client.send(CREATE), client.hello, client.login, client.logout):
            with pytest.raises(epp.NotConnected, match=r"nothing was sent.*PAID-1 is unknown"):
                refused()
    assert server.verbs == ["login", "create"]


def test_the_error_gives_a_generated_cl_trid(serve, client_of):
    server = serve(after_create(lambda peer: None))
    with client_of(server) as client, pytest.raises(epp.OutcomeUnknown) as caught:
        client.send(domain.delete("example.com"))
    assert [caught.value.cl_trid] == server.texts(1, "clTRID")


def test_the_wrong_answer_is_kept_with_the_error(serve, client_of):
    server = serve(after_create(writing(lambda peer: peer.answer(cl_trid="ELSE-9"))))
    with client_of(server) as client, pytest.raises(epp.OutcomeUnknown) as caught:
        client.send(CREATE)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.cl_trid, error.response.cl_trid) == ("PAID-1", "ELSE-9")
    assert b"<clTRID>ELSE-9</clTRID>" in error.received
    assert str(error) == str(caught.value)


def test_an_answer_is_validated_against_the_clients_limits(serve, client_of):
    server = serve(after_create(writing(lambda peer: peer.answer(msg="x" * 2000)[:4])))
    with (
        client_of(server, limits=epp.Limits(max_bytes=2000)) as client,
        pytest.raises(epp.OutcomeUnknown, match="the limit is 2000"),
    ):
        client.send(CREATE)


def test_a_new_connection_does_not_resend(serve, client_of):
    server = serve(after_create(lambda peer: None), lambda peer: peer.behave())
    client = client_of(server)
    with client, pytest.raises(epp.OutcomeUnknown):
        client.send(CREATE)
    with client:
        assert client.unanswered is None
        assert client.send(domain.info("example.com")).ok
    assert server.verbs == ["login", "create", "login", "info", "logout"]


def test_a_lost_login_says_that_the_password_is_in_doubt(serve, client_of):
    client = client_of(serve(lambda peer: (peer.greet(), peer.read())), new_pw="bar-FOO2")
    with pytest.raises(epp.OutcomeUnknown, match="either password may be in force"), client:
        pass


@pytest.mark.parametrize("extra", [slice(None), slice(10)], ids=["whole", "part"])
def test_a_second_answer_is_never_mistaken_for_the_next(serve, client_of, extra):
    server = serve(after_create(writing(lambda peer: peer.answer() + peer.answer()[extra])))
    with client_of(server) as client:
        assert client.send(CREATE).ok
        with pytest.raises(epp.NotConnected, match="no command had asked for"):
            client.send(CREATE)
    assert server.verbs == ["login", "create"]


@pytest.mark.parametrize(("says_goodbye", "words"), [(False, "closed it"), (True, "the code 2500")])
def test_a_hang_up_while_idle_leaves_no_outcome_unknown(
    serve, client_of, settle, says_goodbye, words
):
    idle = threading.Event()

    def script(peer):
        peer.admit()
        idle.wait(20)
        if says_goodbye:
            peer.write(peer.answer(2500, cl_trid=None))

    server = serve(script)
    with client_of(server) as client:
        idle.set()
        server.finish()
        settle()
        with pytest.raises(epp.NotConnected, match=words):
            client.send(CREATE)
        assert client.unanswered is None


def test_closing_wakes_a_caller_that_waits(serve, client_of):
    sent = threading.Event()
    server = serve(after_create(lambda peer: (sent.set(), peer.stall())))
    with client_of(server) as client, ThreadPoolExecutor(1) as pool:
        waiting = pool.submit(client.send, CREATE)
        assert sent.wait(20)
        client.close()
        with pytest.raises(epp.OutcomeUnknown, match="the client closed the connection"):
            waiting.result(20)


def test_a_lost_hello_leaves_no_outcome_unknown(serve, client_of):
    with client_of(serve(after_create(lambda peer: None))) as client:
        with pytest.raises(epp.ConnectionFailed, match="the answer to hello"):
            client.hello()
        assert (client.connected, client.unanswered) == (False, None)


@pytest.mark.parametrize(
    ("script", "words"),
    [
        (lambda peer: None, "closed the connection; check that it accepts your cert_file"),
        (lambda peer: peer.write(peer.framed("<epp>greeting")[:9]), "inside a frame"),
        (writing(lambda _: b"220 mail ready\r\n"), "the limit is"),
        (writing(lambda peer: peer.framed("<html/>")), "cannot be read"),
        (writing(lambda peer: peer.answer(cl_trid=None)), "a response with the code 1000"),
    ],
)
def test_no_greeting_is_a_failed_connection(serve, client_of, script, words):
    server = serve(script)
    with pytest.raises(epp.ConnectionFailed, match=f"the greeting .*{words}"), client_of(server):
        pass
    server.finish()
    assert server.frames == []


@pytest.mark.parametrize("tls", [True, False], ids=["greeting", "handshake"])
def test_a_silent_server_times_out(serve, client_of, tls):
    server = serve(lambda peer: peer.drain(), tls=tls)
    with pytest.raises(epp.ConnectionFailed, match=r"timed out after 0\.3 s"):
        client_of(server, timeout=HASTY).connect()


def test_a_refusal_in_place_of_the_greeting_has_its_code(serve, client_of):
    client = client_of(serve(writing(lambda peer: peer.answer(2502, cl_trid=None))))
    with pytest.raises(epp.CommandFailed) as caught:
        client.connect()
    assert caught.value.code == 2502
    assert not client.connected
