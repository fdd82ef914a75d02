"""Certificates, and settings that cannot work."""

import socket
import ssl
from types import SimpleNamespace

import pytest
import trustme
from cryptography.hazmat.primitives import serialization

import epp_bindings as epp


def refusal(client, server):
    with pytest.raises(epp.ConnectionFailed) as caught, client:
        pass
    server.finish()
    assert server.frames == []
    assert not client.connected
    return str(caught.value)


def test_a_certificate_from_another_authority_is_refused(serve, client_of):
    server = serve(issuer=trustme.CA())
    assert "certificate is not trusted" in refusal(client_of(server), server)


def test_certificates_are_checked_by_default(serve, client_of):
    server = serve()
    assert "certificate is not trusted" in refusal(client_of(server, ca_file=None), server)


def test_a_certificate_for_another_host_is_refused(serve, client_of):
    server = serve(name="epp.example")
    assert "not valid for '127.0.0.1'" in refusal(client_of(server), server)


def test_the_expected_host_name_can_be_given(serve, client_of):
    with client_of(serve(name="epp.example"), server_hostname="epp.example") as client:
        assert client.logged_in
    server = serve(name="epp.example")
    client = client_of(server, server_hostname="other.example")
    assert "not valid for 'other.example'" in refusal(client, server)


def test_a_server_without_tls_is_refused(serve, client_of):
    server = serve(lambda peer: (peer.greet(), peer.drain()), tls=False)
    assert "TLS failed" in refusal(client_of(server), server)


def test_a_port_that_nobody_listens_on(client_of):
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        port = held.getsockname()[1]
        with pytest.raises(epp.ConnectionFailed, match=f"cannot connect to 127.0.0.1:{port}"):
            client_of(SimpleNamespace(port=port)).connect()


@pytest.mark.parametrize("apart", [True, False], ids=["two files", "one file"])
def test_a_client_certificate_is_presented(serve, client_of, authority, tmp_path, apart):
    own, seen = authority.issue_cert("registrar.example"), []
    cert_file, key_file = tmp_path / "cert.pem", tmp_path / "key.pem"
    own.private_key_pem.write_to_path(key_file)
    (own.cert_chain_pems[0] if apart else own.private_key_and_cert_chain_pem).write_to_path(
        cert_file
    )
    server = serve(
        lambda peer: (seen.append(peer.connection.getpeercert()), peer.behave()),
        clients_of=authority,
    )
    with client_of(server, cert_file=cert_file, key_file=key_file if apart else None):
        assert seen[0]["subjectAltName"] == (("DNS", "registrar.example"),)


@pytest.mark.parametrize("has_one", [False, True], ids=["none", "untrusted"])
def test_a_refused_client_certificate_is_named(serve, client_of, authority, tmp_path, has_one):
    stranger = trustme.CA().issue_cert("registrar.example")
    stranger.private_key_and_cert_chain_pem.write_to_path(tmp_path / "own.pem")
    server = serve(clients_of=authority)
    client = client_of(server, cert_file=tmp_path / "own.pem" if has_one else None)
    assert "cert_file" in refusal(client, server)


def test_a_context_of_ones_own_is_used(serve, client_of, authority):
    context = ssl.create_default_context()
    authority.configure_trust(context)
    with client_of(serve(), ca_file=None, context=context) as client:
        assert client.logged_in


def test_an_encrypted_key_is_refused_without_a_prompt(settings, authority, tmp_path):
    own = authority.issue_cert("registrar.example")
    locked = serialization.load_pem_private_key(own.private_key_pem.bytes(), None).private_bytes(
        serialization.Encoding.PEM,
        serialization.PrivateFormat.PKCS8,
        serialization.BestAvailableEncryption(b"phrase"),
    )
    (tmp_path / "own.pem").write_bytes(locked + own.cert_chain_pems[0].bytes())
    with pytest.raises(epp.ClientError, match="key is encrypted"):
        epp.Client("127.0.0.1", **settings, cert_file=tmp_path / "own.pem")


@pytest.mark.parametrize("kind", ["Client", "AsyncClient"])
@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"host": ""}, "host must be"),
        ({"host": "127.0.0.1:700"}, "with no port"),
        ({"limits": 100}, "limits must be"),
        ({"context": False}, "context must be"),
        ({"server_hostname": 5}, "server_hostname must be"),
        ({"ca_file": False}, "ca_file must be a path"),
        ({"cert_file": b"-----BEGIN PRIVATE KEY"}, "^cert_file must be a path, not bytes$"),
        ({"key_file": "-----BEGIN PRIVATE KEY"}, "^key_file must be a path, not the PEM text"),
        ({"port": "700"}, "port must be"),
        ({"port": 70000}, "port must be"),
        ({"timeout": 0}, "timeout must be"),
        ({"timeout": None}, "timeout must be"),
        ({"timeout": float("nan")}, "timeout must be"),
        ({"ca_file": ""}, "ca_file is empty"),
        ({"ca_file": "absent.pem"}, "cannot load ca_file absent.pem"),
        ({"cert_file": "absent.pem"}, "cannot load cert_file absent.pem"),
        ({"key_file": "key.pem"}, "key_file needs a cert_file"),
        ({"context": ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)}, "either context, or"),
    ],
)
def test_unusable_settings_are_refused_at_once(settings, kind, change, words):
    with pytest.raises(epp.ClientError, match=words):
        getattr(epp, kind)(**{"host": "127.0.0.1", **settings, **change})
