"""Passwords stay out of logs, errors and reprs."""

import logging
import struct
import traceback

import pytest

import epp_bindings as epp
from epp_bindings import domain

AUTH_INFO = (
    '<resData><d:infData xmlns:d="urn:ietf:params:xml:ns:domain-1.0"><d:name>example.com</d:name>'
    "<d:roid>A1-REP</d:roid><d:clID>ClientX</d:clID><d:authInfo><d:pw>theirs-42</d:pw>"
    "</d:authInfo></d:infData></resData>"
)


@pytest.fixture(autouse=True)
def frames_are_logged(caplog):
    caplog.set_level(logging.DEBUG, "epp_bindings.client")


def test_frames_are_logged_both_ways_with_secrets_masked(serve, client_of, caplog):
    server = serve(lambda peer: (peer.admit(), peer.reply(data=AUTH_INFO), peer.carry_on()))
    with client_of(server, new_pw="bar-FOO2") as client:
        reply = client.send(domain.info("example.com", auth_info="ours-42"))
        shown = caplog.text + repr(client) + repr(reply)
    assert reply[domain.InfData].auth_info.pw.value == "theirs-42"
    assert server.texts(1, "pw") == ["ours-42"]
    for secret in ("foo-BAR2", "bar-FOO2", "ours-42", "theirs-42"):
        assert secret not in shown
    for logged in ("<clID>ClientX</clID><pw>********</pw>", "<d:roid>A1-REP", "Fake server"):
        assert logged in caplog.text


@pytest.mark.parametrize(
    "quoted",
    [
        "sly&amp;'é\"&lt;>fox",
        "sly&amp;&apos;é&quot;&lt;&gt;fox",
        "sly&#38;&#x27;&#xE9;&#034;&#x3c;&#62;fox",
        "<![CDATA[sly&'é\"<>fox]]>",
    ],
)
def test_a_password_that_the_server_quotes_is_masked(serve, client_of, caplog, quoted):
    server = serve(lambda peer: (peer.greet(), peer.reply(2200, msg=f"Bad password {quoted}")))
    with pytest.raises(epp.CommandFailed) as caught, client_of(server, pw="sly&'é\"<>fox"):
        pass
    assert str(caught.value) == "2200 Bad password ********"
    assert "Bad password" in caplog.text
    assert "fox" not in caplog.text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_auth_info_that_the_server_quotes_is_masked(serve, client_of, caplog, encoding):
    def script(peer):
        peer.admit()
        peer.read()
        xml = peer.answer(2202, msg="ours-42 is wrong")[4:].decode().encode(encoding)
        peer.write(struct.pack(">I", len(xml) + 4) + xml)
        peer.carry_on()

    with client_of(serve(script)) as client:
        assert client.send(domain.info("example.com", auth_info="ours-42")).code == 2202
    assert "******** is wrong" in caplog.text


def test_a_password_that_the_schema_refuses_is_not_shown(serve, client_of, caplog):
    server, too_long = serve(), "far-too-long-for-RFC-5730"
    with pytest.raises(epp.InvalidFrame, match="pw") as caught, client_of(server, pw=too_long):
        pass
    assert too_long not in "".join(traceback.format_exception(caught.value)) + caplog.text
    assert server.frames == []
