"""What real registries demand and send, through each client and pool."""

import shutil
from datetime import UTC, datetime, timedelta, timezone

import pytest
from lxml import etree
from support.examples import ROOT
from support.packages import build_package

import epp_bindings as epp
from epp_bindings import domain

FRAMES = ROOT / "tests" / "runtime" / "protocol" / "frames"
PURSE = ROOT / "tests" / "features" / "samples" / "protocol-extension"
ASK = """<epp xmlns="urn:ietf:params:xml:ns:epp-1.0"><extension>
<ask xmlns="urn:example:purse-1.0"><clTRID>T-100</clTRID></ask></extension></epp>"""
OFF_SCHEMA = (FRAMES / "off-schema-command.xml").read_text()
VALID = OFF_SCHEMA.replace('"y">0<', '"y">1<')
EXTRA_ELEMENT = VALID.replace("</domain:transfer>", "<domain:tag>A</domain:tag></domain:transfer>")
EXTRA_ATTRIBUTE = VALID.replace("<domain:name>", '<domain:name lang="fr">')


@pytest.fixture(scope="module")
def other(tmp_path_factory):
    """A second package, which has a protocol extension."""
    home = tmp_path_factory.mktemp("purse")
    (home / "xsd").mkdir()
    for file in (PURSE / "purse-1.0.xsd", ROOT / "xsd" / "domain-1.0.xsd"):
        shutil.copy(file, home / "xsd")
    return build_package(home / "xsd", home)


def canonical(xml):
    return etree.canonicalize(xml.partition("?>")[2] or xml, strip_text=True, rewrite_prefixes=True)


def answering(**parts):
    def script(peer):
        peer.admit()
        peer.reply(**parts)
        peer.carry_on()

    return script


def playing(name):
    """Answers the first command with a stored frame."""

    def script(peer):
        peer.admit()
        cl_trid = etree.fromstring(peer.read().encode()).findtext(".//{*}clTRID")
        peer.write(peer.framed((FRAMES / name).read_text().replace("T-100", cl_trid)))
        peer.reply()
        peer.reply(1300)
        peer.carry_on()

    return script


@pytest.mark.parametrize(
    "xml",
    [OFF_SCHEMA, EXTRA_ELEMENT, EXTRA_ATTRIBUTE],
    ids=["value", "element", "attribute"],
)
def test_an_invalid_command_is_refused_or_sent_whole(registry, lasting, xml):
    command = epp.parse(xml, strict=False)
    with lasting(registry) as client:
        with pytest.raises(epp.InvalidFrame, match="check=False"):
            client.send(command)
        assert registry.verbs == ["login"]
        assert client.send(command, check=False).cl_trid == "T-100"
    assert canonical(registry.frames[1]) == canonical(xml)


def test_adding_a_cl_trid_loses_no_extra_element(registry, client_of):
    command = epp.parse(EXTRA_ELEMENT.replace("<clTRID>T-100</clTRID>", ""), strict=False)
    with client_of(registry) as client:
        with pytest.raises(epp.InvalidFrame, match="tag"):
            client.send(command)
        cl_trid = client.send(command, check=False).cl_trid
    assert canonical(registry.frames[1]) == canonical(EXTRA_ELEMENT.replace("T-100", cl_trid))
    assert command.cl_trid is None


def test_a_command_that_you_have_corrected_is_sent(registry, client_of):
    command = epp.parse(OFF_SCHEMA, strict=False)
    command.transfer.any = epp.parse(VALID).body
    with client_of(registry) as client:
        assert client.send(command).ok
    assert canonical(registry.frames[1]) == canonical(VALID)


def test_a_skipped_rule_stays_skipped(registry, lasting):
    command = domain.transfer("example.uk", op="request", skip_rules=["domain-transfer-auth-info"])
    with lasting(registry) as client:
        assert client.send(command).ok
    assert registry.texts(1, "name") == ["example.uk"]


def test_a_protocol_extension_is_sent_as_it_is_now(serve, lasting, other):
    server = serve(answering(cl_trid="T-100"))
    ask = other.purse.Ask(cl_trid="OLD-1")
    command = other.protocol_extension(ask)
    ask.cl_trid = "T-100"
    with lasting(server, package=other) as client:
        assert client.send(command).cl_trid == "T-100"
    assert canonical(server.frames[1]) == canonical(ASK)


def test_a_protocol_extension_that_was_stored_can_be_sent(serve, lasting, other):
    server = serve(answering(cl_trid="T-100"))
    stored = other.to_dict(other.protocol_extension(other.purse.Ask(cl_trid="T-100")))
    with lasting(server, package=other) as client:
        assert client.send(other.from_dict(stored)).cl_trid == "T-100"
    assert canonical(server.frames[1]) == canonical(ASK)


def test_a_protocol_extension_is_refused_or_sent_whole(serve, lasting, other):
    server, xml = serve(answering(cl_trid="T-100")), ASK.replace("</ask>", "<tag>A</tag></ask>")
    element = other.parse(etree.tostring(etree.fromstring(xml)[0][0]), strict=False)
    with pytest.raises(other.InvalidFrame, match="tag"):
        other.protocol_extension(element)
    with lasting(server, package=other) as client:
        with pytest.raises(other.InvalidFrame, match="check=False"):
            client.send(other.parse(xml, strict=False))
        assert client.send(other.parse(xml, strict=False), check=False).ok
    assert canonical(server.frames[1]) == canonical(xml)


def test_a_protocol_extensions_cl_trid_must_not_come_back_as_another(serve, client_of, other):
    command = other.protocol_extension(other.purse.Ask(cl_trid="T-100"))
    with client_of(serve(answering(cl_trid=None)), package=other) as client:
        assert client.send(command).ok
    client = client_of(serve(answering(cl_trid="T-999")), package=other)
    with client, pytest.raises(other.OutcomeUnknown, match="T-999") as caught:
        client.send(command)
    assert caught.value.cl_trid == "T-100"


def test_a_protocol_extension_without_a_cl_trid_gets_none(serve, client_of):
    server = serve(answering(cl_trid=None))
    skip = ["epp-protocol-extension"]
    with client_of(server) as client:
        assert client.send(
            epp.protocol_extension(domain.Info(name="a.example"), skip_rules=skip)
        ).ok
    assert server.verbs == ["login", "info", "logout"]
    assert server.texts(1, "clTRID") == []


def test_a_mock_registry_gets_a_protocol_extension(make, other):
    transport = other.testing.MockTransport()
    command = other.protocol_extension(other.purse.Ask(cl_trid="T-100"))
    with make("Client", transport=transport, cl_id="ClientX", pw="secret-1", package=other) as c:
        assert c.send(command).cl_trid == "T-100"
    assert transport.commands == [command]


@pytest.mark.parametrize(
    "xml", [f"\ufeff<!-- é -->\r\n{OFF_SCHEMA}  ", VALID.replace("quince", "a&b")], ids=len
)
def test_send_xml_sends_the_bytes_and_matches_their_cl_trid(serve, lasting, xml):
    server = serve(answering(), answering(cl_trid="T-999"))
    with lasting(server) as client:
        assert client.send_xml(xml.encode()).cl_trid == "T-100"
    assert server.frames[1] == xml
    with lasting(server) as client, pytest.raises(epp.OutcomeUnknown, match="T-100"):
        client.send_xml(xml.encode())


def test_send_xml_adds_no_cl_trid(serve, client_of):
    server, xml = serve(answering(cl_trid=None)), VALID.replace("<clTRID>T-100</clTRID>", "")
    with client_of(server) as client:
        assert client.send_xml(xml.encode()).ok
    assert server.frames[1] == xml


@pytest.mark.parametrize("data", [VALID, b"", epp.serialize(epp.hello())], ids=len)
def test_send_xml_refuses_text_nothing_and_a_hello(registry, client_of, data):
    with client_of(registry) as client, pytest.raises(epp.ClientError):
        client.send_xml(data)
    assert registry.verbs == ["login", "logout"]


def test_a_command_of_another_package_names_both(registry, lasting, other):
    words = f"from the package {other.__name__}, but this is the package epp_bindings"
    with lasting(registry) as client, pytest.raises(epp.ClientError, match=words):
        client.send(other.domain.info("example.com"))
    assert registry.verbs == ["login", "logout"]


def test_an_ill_formed_message_can_be_acknowledged(serve, client_of):
    server = serve(playing("form-feed-in-poll.xml"))
    with client_of(server) as client:
        reply = client.send(epp.poll())
        assert (reply.code, reply.msg_q.id) == (1301, "41")
        assert reply.problems
        assert client.send(epp.poll("ack", msg_id=reply.msg_q.id)).ok
        assert client.send(epp.poll()).code == 1300


def test_an_ill_formed_message_does_not_block_the_queue(serve, lasting):
    server = serve(playing("form-feed-in-poll.xml"))
    with lasting(server) as client:
        [reply] = client.messages()
    assert reply.msg_q.msg.content == ["first page\ufffdsecond page"]
    assert 'msgID="41"' in server.frames[2]


@pytest.mark.parametrize("padding", ["\0", "\r\n\0\0"])
def test_a_greeting_may_end_in_nul(registry, lasting, padding):
    def greet(peer):
        peer.framed = lambda xml: type(peer).framed(xml + padding)
        peer.greet()

    registry.greet = greet
    with lasting(registry) as client:
        assert client.greeting.sv_id == client.hello().sv_id == "Fake server"
        assert client.greeting.problems


@pytest.mark.parametrize(
    ("old", "new", "sv_id"),
    [
        (' xmlns="urn:ietf:params:xml:ns:epp-1.0"', "", "Fake server"),
        ('ns:epp-1.0"', 'ns:epp"', "Fake server"),
        ("<greeting>", '<greeting xmlns="">', "Fake server"),
        ("Fake server", "A&B <a@b>", "A&B <a@b>"),
    ],
)
def test_a_greeting_is_repaired_as_a_response_is(registry, lasting, old, new, sv_id):
    def greet(peer):
        peer.framed = lambda xml: type(peer).framed(xml.replace(old, new))
        peer.greet()

    registry.greet = greet
    with lasting(registry) as client:
        assert (client.greeting.sv_id, bool(client.greeting.problems)) == (sv_id, True)
        assert domain.NAMESPACE in client.greeting.obj_uris


def test_a_time_without_a_zone_is_in_the_clients(serve, lasting):
    server = serve(playing("no-time-zone.xml"))
    with lasting(server, timezone=timezone(timedelta(hours=2))) as client:
        expiry = client.send(epp.poll())[domain.RenData].ex_date
    assert expiry == datetime(2031, 3, 4, 3, 6, 7, tzinfo=UTC)
