"""`epp-gen send`, against the sandbox."""

import socket
import sys
from threading import Thread

import pytest
import trustme
from cryptography.hazmat.primitives import serialization
from generator.commands.frames import CREATE, SECRET
from lxml import etree
from sandbox import Sandbox, server
from support.examples import DOMAIN, ORGEXT, command_xml, frame_xml
from support.running import write

import epp_bindings as epp
from epp_gen.commands import send as send_command

INFO = command_xml("<info><d:info><d:name>example.com</d:name></d:info></info>")
INFO = INFO.replace(' xmlns:x="urn:example:x"', "")
DELETE = INFO.replace("info", "delete")


@pytest.fixture
def received(monkeypatch):
    """The frames that reach the sandbox."""
    frames = []
    monkeypatch.setattr(server, "log_frame", lambda by, data: by == "C:" and frames.append(data))
    return frames


@pytest.fixture
def send(cli, received, monkeypatch):
    monkeypatch.setenv("EPP_PASSWORD", "sandbox-x")
    with Sandbox(0) as registry:
        where = ["--host", "127.0.0.1", "--port", registry.port, "--ca-file", registry.ca_file]
        for name, frame in {"create": CREATE, "info": INFO, "delete": DELETE}.items():
            write(f"{name}.xml", frame)
        yield lambda *more, **stdin: cli("send", *where, "--cl-id", "ClientX", *more, **stdin)


def verbs(frames):
    return [epp.parse(frame).verb for frame in frames]


def answers(result):
    return [epp.parse(f"<?xml{each}") for each in result.out.split("<?xml")[1:]]


def test_files_go_as_they_are_in_one_session(send, received):
    result = send("create.xml", "-", write("hello.xml", frame_xml("<hello/>")), stdin=INFO.encode())
    assert (result.status, result.err) == (0, "")
    assert verbs(received) == ["login", "create", "info", "hello", "logout"]
    assert received[1:3] == [CREATE.encode(), INFO.encode()]
    created, info, greeting = answers(result)
    assert created.code == 1000 and isinstance(greeting, epp.Greeting)
    assert info[epp.domain.InfData].password == "********" and SECRET not in result.out


def test_nothing_is_sent_after_a_failure(send, received):
    result = send("create.xml", "create.xml", "delete.xml", "info.xml")
    assert result.status == 1 and [each.code for each in answers(result)] == [1000, 2302]
    assert "create.xml: the server answered 2302" in result.err
    assert "Not sent: delete.xml, info.xml." in result.err
    assert verbs(received) == ["login", "create", "create", "logout"]


def test_an_invalid_frame_is_for_the_server_to_refuse(send, received):
    result = send(write("cut.xml", CREATE[:-10]))
    assert result.status == 1 and answers(result)[0].code == 2001
    assert received[1] == CREATE[:-10].encode()


def test_nothing_is_sent_if_a_file_is_missing_or_empty(send, received):
    result = send("create.xml", "missing.xml", write("empty.xml", "\n"))
    assert (result.status, received) == (1, [])
    assert "missing.xml: cannot be read" in result.err and "empty.xml: " in result.err


def test_a_refused_password_is_tried_once(send, received, monkeypatch):
    monkeypatch.setenv("EPP_PASSWORD", "not-this-one")
    result = send("create.xml")
    assert (result.status, verbs(received)) == (1, ["login"])
    assert "2200" in result.err and "not-this-one" not in result.out + result.err


def test_the_password_is_asked_for_on_a_terminal(send, monkeypatch):
    monkeypatch.delenv("EPP_PASSWORD")
    result = send("create.xml")
    assert result.status == 2 and "EPP_PASSWORD" in result.err
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setattr(send_command, "getpass", {"Password of ClientX: ": "sandbox-x"}.get)
    assert send("create.xml").status == 0


@pytest.mark.parametrize("flag", ["--pw", "--password", "--key-password"])
def test_no_argument_takes_a_password(send, flag):
    assert send("create.xml", flag, "sandbox-x").status == 2


def test_the_services_of_the_login(send, received):
    assert send("create.xml", "--obj-uri", DOMAIN, "--exclude-uri", ORGEXT).status == 0
    login = epp.parse(received[0]).body
    assert login.obj_uris == [DOMAIN] and login.ext_uris and ORGEXT not in login.ext_uris
    assert "2102" in send("info.xml", "--lang", "de").err


def test_an_extension_without_a_schema_is_announced_if_a_file_uses_it(send, cli, received):
    assert cli("init", "mine").status == 0
    write("pyproject.toml", '[tool.epp-gen]\nxsd = "mine"\nexclude = ["orgext*"]')
    role = f'<create xmlns="{ORGEXT}"><id role="reseller">reseller1523</id></create>'
    write("org.xml", CREATE.replace("<clTRID>", f"<extension>{role}</extension><clTRID>"))
    result = send("org.xml")
    assert result.status == 0, result.err
    assert ORGEXT in epp.parse(received[0]).body.ext_uris


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--server-hostname", "other.example"], "other.example"),
        (["--ca-file", "missing.pem"], "missing.pem"),
        (["--cert-file", "missing.pem"], "missing.pem"),
        (["--no-tls"], "tls=False"),
        (["--timeout", "0"], "timeout"),
        (["--max-rate", "0"], "max_rate"),
        (["--port", "70000"], "port"),
    ],
)
def test_options_that_cannot_work(send, received, options, cause):
    result = send("create.xml", *options)
    assert (result.status, result.out, received) == (1, "", []) and cause in result.err


def test_an_encrypted_key(send, monkeypatch):
    issued = trustme.CA().issue_cert("client.example")
    key = serialization.load_pem_private_key(issued.private_key_pem.bytes(), None)
    how = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8
    write("key.pem", key.private_bytes(*how, serialization.BestAvailableEncryption(b"open-sesame")))
    write("cert.pem", issued.cert_chain_pems[0].bytes())
    arguments = "create.xml", "--cert-file", "cert.pem", "--key-file", "key.pem"
    assert "EPP_KEY_PASSWORD" in send(*arguments).err
    monkeypatch.setenv("EPP_KEY_PASSWORD", "open-sesame")
    assert send(*arguments, "--server-hostname", "localhost").status == 0


def test_without_tls_to_a_server_that_stops_answering(cli, monkeypatch):
    seen = []

    def serve(listener):
        connection, (address, _) = listener.accept()
        decoder = epp.framing.Decoder()
        with connection:
            connection.sendall(epp.framing.encode(epp.serialize(epp.greeting("Test"))))
            while data := connection.recv(4096):
                for frame in decoder.feed(data):
                    seen.append((address, epp.parse(frame).verb))
                    cl_trid = etree.fromstring(frame).findtext(".//{*}clTRID")
                    if len(seen) == 1:
                        reply = epp.response(sv_trid="S-1", cl_trid=cl_trid)
                        connection.sendall(epp.framing.encode(epp.serialize(reply)))

    monkeypatch.setenv("EPP_PASSWORD", "sandbox-x")
    with socket.create_server(("127.0.0.1", 0)) as listener:
        (thread := Thread(target=serve, args=[listener], daemon=True)).start()
        where = ["--host", "127.0.0.1", "--port", listener.getsockname()[1], "--no-tls"]
        options = ["--cl-id", "ClientX", "--source-address", "127.0.0.1", "--timeout", "1"]
        result = cli("send", write("a.xml", CREATE), write("b.xml", INFO), *where, *options)
        thread.join()
    assert seen == [("127.0.0.1", "login"), ("127.0.0.1", "create")]
    assert result.status == 1 and "ABC-12345 is unknown" in result.err
    assert "Not sent: b.xml." in result.err
