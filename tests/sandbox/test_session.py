"""Login state, services, bad frames and framing. The codes are those of RFC 5730 §3."""

import asyncio
import socket
import struct
from concurrent.futures import ThreadPoolExecutor

import pytest
from sandbox import domains
from sandbox.exchange import Reply
from support.examples import EXAMPLES, command_xml, edited

import epp_bindings as epp
from epp_bindings import b_dn, coa, contact, domain, host, orgext, reseller

CHECK = domain.check(["one.example"], cl_trid="ABC-1")
CREATE = "<create><d:create><d:name>one.example</d:name>{}</d:create></create>"
AUTH_INFO = "<d:authInfo><d:pw>2fooBAR</d:pw></d:authInfo>"
DELETE = "<delete><d:delete><d:name>one.example</d:name></d:delete></delete>"


def test_the_greeting_says_that_this_is_a_sandbox_and_what_it_serves(registry, wire):
    assert registry.socket.getsockname()[0] == "127.0.0.1"
    assert "SANDBOX" in wire.greeting.sv_id
    assert wire.greeting.obj_uris == [each.NAMESPACE for each in (domain, host, contact, reseller)]
    assert {orgext.NAMESPACE, coa.NAMESPACE, b_dn.NAMESPACE} < set(wire.greeting.ext_uris)
    assert wire.send(epp.hello()) == wire.greeting


def test_commands_come_between_one_login_and_a_logout(wire):
    assert [wire.send(each).code for each in (CHECK, epp.poll(), epp.logout())] == [2002] * 3
    assert [wire.login(), wire.login()] == [1000, 2002]
    first, second = wire.send(CHECK), wire.send(CHECK)
    assert (first.code, first.cl_trid) == (1000, "ABC-1")
    assert first.sv_trid != second.sv_trid
    assert wire.send(epp.logout()).code == 1500
    assert wire.is_closed()


def test_the_third_failed_login_closes_the_connection(wire):
    assert wire.send(epp.login("Nobody", "sandbox-x")).code == 2200
    assert [wire.login("sandbox-y"), wire.login("sändbox-x")] == [2200, 2501]
    assert wire.is_closed()


def test_another_protocol_version_is_refused(wire):
    assert wire.send(edited("epp-1.0/login-command", ">1.0<", ">2.0<")).code == 2100


def test_a_new_password_counts_only_if_the_login_succeeds(wire, connect):
    assert wire.login(new_pw="never-set", lang="fr") == 2102
    assert wire.login(new_pw="never-set", obj_uri=["urn:example:other"]) == 2307
    assert wire.login(new_pw="brand-new") == 1000
    assert connect("ClientX", pw="brand-new").logged_in
    with pytest.raises(epp.CommandFailed, match="2200"):
        connect("ClientX")


def test_a_service_must_be_offered_and_announced(wire, sponsor):
    sponsor.create("one.ngo", extensions=[coa.create({"KEY1": "value1"})])
    assert (
        wire.login(obj_uri=[domain.NAMESPACE, "urn:example:other"], ext_uri=[coa.NAMESPACE]) == 1000
    )
    assert wire.send(command_xml("<check><x:check/></check>")).code == 2307
    assert wire.send(reseller.check(["res1523"])).code == 2002
    link = orgext.update(add={"reseller": "reseller1523"})
    assert wire.send(domain.update("one.ngo", extensions=[link])).code == 2002
    assert [type(each) for each in wire.send(domain.info("one.ngo")).extensions] == [coa.InfData]


def test_no_extension_is_silently_dropped(sponsor):
    attributes = coa.create({"KEY1": "value1"})
    assert sponsor.create_reseller(extensions=[attributes]).code == 2103
    twice = [attributes, coa.create({"KEY2": "value2"})]
    assert sponsor.code(domain.create("one.example", auth_info="2fooBAR", extensions=twice)) == 2306


BAD_FRAMES = [
    (b"not XML", 2001),
    (b"\xff\x00\xfe", 2001),
    (command_xml("<logout>"), 2001),
    ("<!DOCTYPE epp>" + command_xml("<logout/>"), 2001),
    (EXAMPLES["epp-1.0/login-response"], 2001),
    (command_xml("<restore/>"), 2000),
    (command_xml(CREATE.format("")), 2003),
    (command_xml(CREATE.format(f'<d:period unit="y">100</d:period>{AUTH_INFO}')), 2004),
    (command_xml(CREATE.format(f'<d:period unit="y">two</d:period>{AUTH_INFO}')), 2005),
    (command_xml(f"{CREATE.format(AUTH_INFO)}<extension><x:create/></extension>"), 2103),
    (command_xml("<check><x:check/></check>"), 2307),
]


def test_a_bad_frame_gets_its_error_and_the_session_continues(wire):
    wire.login()
    for frame, code in BAD_FRAMES:
        reply = wire.send(frame)
        assert reply.code == code, frame
        assert reply.cl_trid == "ABC-1" or code == 2001
        assert b"2fooBAR" not in epp.serialize(reply)
        assert wire.send(CHECK)[domain.ChkData].cd[0].name.avail


def test_the_prose_rules_are_applied_to_commands(wire):
    wire.login()
    status = '<d:add><d:status s="serverHold"/></d:add>'
    frames = [
        command_xml(CREATE.format(AUTH_INFO).replace("one.example", "-one.example")),
        command_xml(DELETE.replace("<delete>", "<info>").replace("</delete>", "</info>")),
        command_xml(f"<update><d:update><d:name>one.example</d:name>{status}</d:update></update>"),
        command_xml('<poll op="ack"/>'),
        edited("orgext-1.0/create-two-orgs-command", "privacyproxy", "reseller"),
        edited("b-dn/create-command", "xn--fsq270a.example", "other.example"),
    ]
    for frame in frames:
        (problem,) = epp.validate(frame)
        assert problem.rule
        reply = wire.send(frame)
        assert reply.code == problem.code
        assert problem.reason in reply.results[0].ext_value[0].reason.value


def test_every_example_command_gets_a_specific_answer(wire):
    wire.login()
    commands = [name for name in EXAMPLES if name.endswith("-command") and "logout" not in name]
    codes = {name: wire.send(EXAMPLES[name]).code for name in commands}
    assert 2400 not in codes.values()
    assert codes["b-dn/create-command"] == codes["coa-1.0/update-put-command"] == 1000


def test_frames_may_be_split_or_sent_together(wire):
    commands = [epp.login("ClientX", "sandbox-x"), CHECK, epp.logout()]
    stream = b"".join(map(wire.framed, commands))
    for part in (stream[:2], stream[2:30], stream[30:]):
        wire.connection.sendall(part)
    assert [wire.reply().code for _ in commands] == [1000, 1000, 1500]


@pytest.mark.parametrize("length", [0, 4, 2**32 - 1])
def test_an_impossible_length_ends_the_session(wire, length):
    wire.connection.sendall(wire.framed(CHECK) + struct.pack(">I", length))
    assert [wire.reply().code, wire.reply().code] == [2002, 2500]
    assert wire.is_closed()


def test_a_peer_that_stalls_or_leaves_blocks_nobody(registry, wire, connect):
    wire.connection.sendall(wire.framed(CHECK)[:20])
    with socket.create_connection(("127.0.0.1", registry.port)):
        assert connect("ClientY").code(CHECK) == 1000
    assert connect("ClientZ").code(CHECK) == 1000


def test_a_fault_in_the_server_is_2400_and_is_undone(sponsor, monkeypatch):
    def create(request, body, create=domains.create):
        create(request, body)
        return Reply(domain.CreData(name="", cr_date=request.now))

    monkeypatch.setattr(domains, "create", create)
    assert sponsor.code(domain.create("one.example", auth_info="2fooBAR")) == 2400
    assert sponsor.code(domain.info("one.example")) == 2303


def test_of_clients_that_race_for_a_bundle_one_wins(connect):
    clients = [connect(cl_id) for cl_id in ("ClientX", "ClientY") * 2]
    commands = [domain.create(name, auth_info="2fooBAR") for name in ("one.ngo", "one.ong") * 2]
    with ThreadPoolExecutor(len(clients)) as pool:
        codes = pool.map(lambda client, command: client.code(command), clients, commands)
    assert sorted(codes) == [1000, 2302, 2302, 2302]


def test_the_asyncio_client_works_too(registry):
    async def create_and_read():
        account = {"cl_id": "ClientX", "pw": "sandbox-x", "ca_file": registry.ca_file}
        async with epp.AsyncClient("127.0.0.1", registry.port, **account) as client:
            await client.send(domain.create("one.ngo", auth_info="2fooBAR"))
            return await client.send(domain.info("one.ong"))

    assert asyncio.run(create_and_read())[b_dn.InfData].bundle.rdn.value == "one.ngo"
