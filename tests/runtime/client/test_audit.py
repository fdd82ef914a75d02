"""What `on_exchange` is told."""

import logging

import pytest

import epp_bindings as epp
from epp_bindings import domain

CREATE = domain.create("example.com", auth_info="2foo&BAR", cl_trid="PAID-1")


def test_each_exchange_is_reported(serve, lasting):
    seen = []
    with lasting(serve(), on_exchange=seen.append) as client:
        client.send(CREATE)
        client.hello()
    assert [(each.verb, each.code, each.sv_trid) for each in seen] == [
        ("greeting", None, None),
        ("login", 1000, "SV-1"),
        ("create", 1000, "SV-2"),
        ("hello", None, None),
        ("logout", 1500, "SV-4"),
    ]
    create = seen[2]
    assert isinstance(create, epp.Exchange)
    assert (create.cl_trid, create.error) == ("PAID-1", None)
    assert 0 < create.seconds < 20
    assert "example.com" in create.sent
    assert "<svTRID>SV-2</svTRID>" in create.received


def test_a_lost_answer_is_reported(serve, client_of):
    seen, server = [], serve(lambda peer: (peer.admit(), peer.read()))
    with client_of(server, on_exchange=seen.append) as client, pytest.raises(epp.OutcomeUnknown):
        client.send(CREATE)
    assert (seen[-1].cl_trid, seen[-1].code, seen[-1].received) == ("PAID-1", None, "")
    assert "PAID-1 is unknown" in seen[-1].error


@pytest.mark.parametrize(
    "frame",
    [epp.serialize(CREATE), epp.serialize(CREATE).replace(b"</epp>", b"")],
    ids=["valid", "ill-formed"],
)
def test_no_secret_is_reported_or_logged(serve, client_of, caplog, frame):
    def script(peer):
        peer.admit()
        peer.reply(2202, msg="2foo&amp;BAR is not foo-BAR2, bar-FOO2 or 2foo&amp;amp;BAR")
        peer.carry_on()

    caplog.set_level(logging.DEBUG, "epp_bindings.client")
    seen = []
    with client_of(serve(script), on_exchange=seen.append, new_pw="bar-FOO2") as client:
        assert client.send_xml(frame).code == 2202
    assert "******** is not ********, ******** or ********" in seen[2].received
    assert "BAR" not in repr(seen) + caplog.text
    assert "FOO" not in repr(seen) + caplog.text


def test_an_exception_in_the_callback_loses_no_answer(serve, client_of, caplog):
    with client_of(serve(), on_exchange=lambda _: 1 / 0) as client:
        assert client.send(CREATE).ok
        assert client.logged_in
    assert "on_exchange failed" in caplog.text
    assert "ZeroDivisionError" in caplog.text


def test_a_callback_that_would_never_run_is_refused(settings):
    async def record(exchange):
        pass

    with pytest.raises(epp.ClientError, match="plain function"):
        epp.AsyncClient("127.0.0.1", on_exchange=record, **settings)
