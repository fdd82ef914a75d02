"""Certificates, and settings that cannot work."""

import shutil
import socket
import ssl
import subprocess
from types import SimpleNamespace

import pytest
import trustme
from cryptography import x509
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.serialization import pkcs12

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


def test_an_encrypted_key_needs_its_password(serve, client_of, settings, authority, tmp_path):
    own = authority.issue_cert("registrar.example")
    locked = serialization.load_pem_private_key(own.private_key_pem.bytes(), None).private_bytes(
        serialization.Encoding.PEM,
        serialization.PrivateFormat.PKCS8,
        serialization.BestAvailableEncryption(b"phrase"),
    )
    (tmp_path / "own.pem").write_bytes(locked + own.cert_chain_pems[0].bytes())
    with pytest.raises(epp.ClientError, match="key is encrypted"):
        epp.Client("127.0.0.1", **settings, cert_file=tmp_path / "own.pem")
    with pytest.raises(epp.ClientError, match="key_password does not decrypt") as caught:
        epp.Client("127.0.0.1", **settings, cert_file=tmp_path / "own.pem", key_password="wrong-1")
    assert "wrong-1" not in str(caught.value)
    for password in ("phrase", b"phrase", lambda: "phrase"):
        server = serve(clients_of=authority)
        with client_of(server, cert_file=tmp_path / "own.pem", key_password=password) as client:
            assert client.logged_in


def test_a_file_that_cannot_be_loaded_says_why(settings, authority, tmp_path):
    own = authority.issue_cert("registrar.example")
    key = serialization.load_pem_private_key(own.private_key_pem.bytes(), None)
    cert = x509.load_pem_x509_certificate(own.cert_chain_pems[0].bytes())
    other_key = authority.issue_cert("other.example").private_key_pem.bytes()
    lock = serialization.BestAvailableEncryption(b"phrase")
    contents = {
        "PKCS#12.*openssl pkcs12": pkcs12.serialize_key_and_certificates(b"", key, cert, [], lock),
        "DER.*openssl x509": cert.public_bytes(serialization.Encoding.DER),
        "no private key": own.cert_chain_pems[0].bytes(),
        "no certificate": own.private_key_pem.bytes(),
        "does not belong": own.cert_chain_pems[0].bytes() + other_key,
    }
    for words, content in contents.items():
        (tmp_path / "own").write_bytes(content)
        with pytest.raises(epp.ClientError, match=words):
            epp.Client("127.0.0.1", **settings, cert_file=tmp_path / "own")


def test_an_intermediate_authority_can_be_trusted_alone(serve, client_of, authority, tmp_path):
    intermediate = authority.create_child_ca()
    intermediate.cert_pem.write_to_path(tmp_path / "intermediate.pem")
    with client_of(serve(issuer=intermediate), ca_file=tmp_path / "intermediate.pem") as client:
        assert client.logged_in
    server = serve(issuer=authority.create_child_ca())
    client = client_of(server, ca_file=tmp_path / "intermediate.pem")
    assert "not trusted" in refusal(client, server)


@pytest.mark.skipif(not shutil.which("openssl"), reason="needs the openssl command")
def test_an_authority_from_plain_openssl_is_trusted(serve, client_of, tmp_path):
    key = "-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes"
    (tmp_path / "names").write_text("subjectAltName=IP:127.0.0.1")
    for command in (
        f"req -x509 {key} -subj /CN=Private -keyout private.key -out private.pem",
        f"req {key} -subj /CN=server -keyout server.key -out server.csr",
        "x509 -req -in server.csr -CA private.pem -CAkey private.key -extfile names -out server.pem",
    ):
        subprocess.run(["openssl", *command.split()], cwd=tmp_path, check=True, capture_output=True)
    files = tmp_path / "server.pem", tmp_path / "server.key"
    server = serve(tune=lambda context: context.load_cert_chain(*files))
    with client_of(server, ca_file=tmp_path / "private.pem") as client:
        assert client.logged_in


def old_tls(context, ciphers="DEFAULT"):
    context.maximum_version = ssl.TLSVersion.TLSv1_2
    context.set_ciphers(ciphers)


def test_a_cipher_mismatch_is_named_with_a_fix_that_works(serve, client_of, authority):
    def narrow(context):
        old_tls(context, "ECDHE-ECDSA-AES128-SHA")

    server = serve(tune=narrow)
    words = refusal(client_of(server), server)
    assert "cipher suites" in words
    assert "set_ciphers('DEFAULT')" in words
    assert "cert_file" not in words
    context = ssl.create_default_context()
    authority.configure_trust(context)
    context.set_ciphers("DEFAULT")
    with client_of(serve(tune=narrow), ca_file=None, context=context) as client:
        assert client.logged_in


def test_a_missing_certificate_is_named_in_tls_1_2(serve, client_of, authority):
    server = serve(clients_of=authority, tune=old_tls)
    assert "cert_file" in refusal(client_of(server), server)


def test_closing_sends_the_closing_alert(serve, client_of):
    endings = []

    def script(peer):
        peer.admit()
        peer.reply(1500)
        peer.connection.suppress_ragged_eofs = False
        endings.append(peer.connection.recv(1))

    server = serve(script, tune=lambda context: setattr(context, "options", 0))
    with client_of(server):
        pass
    server.finish()
    assert endings == [b""]


@pytest.mark.parametrize("kind", ["Client", "AsyncClient", "Pool", "AsyncPool"])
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
        ({"host": None}, "host must be"),
        ({"tls": False}, "either tls=False, or ca_file"),
        ({"tls": None}, "tls must be"),
        ({"key_password": "phrase"}, "key_password needs a cert_file"),
        ({"keepalive": True}, "keepalive must be"),
        ({"max_rate": 0}, "max_rate must be"),
        ({"timezone": "Europe/London"}, "timezone must be"),
        ({"on_exchange": []}, "on_exchange must be"),
        ({"source_address": ("127.0.0.1", "0")}, "source_address must be"),
        ({"source_address": "127.0.0.1", "open_socket": print}, "either open_socket, or"),
        ({"transport": "https"}, "transport must have"),
        ({"transport": print}, "either transport, or ca_file"),
    ],
)
def test_unusable_settings_are_refused_at_once(settings, kind, change, words):
    with pytest.raises(epp.ClientError, match=words):
        getattr(epp, kind)(**{"host": "127.0.0.1", **settings, **change})
