"""Sessions with a server that follows the protocol."""

import copy
from concurrent.futures import ThreadPoolExecutor

import pytest

import epp_bindings as epp
from epp_bindings import domain
from epp_bindings.client import ClientError, NotConnected

DOMAIN = "urn:ietf:params:xml:ns:domain-1.0"
ORGEXT = "urn:ietf:params:xml:ns:epp:orgext-1.0"
CHECK = domain.check(["example.com"])


def offering(menu, **parts):
    return lambda peer: (peer.greet(menu, **parts), peer.carry_on())


def test_a_with_block_logs_in_and_out(serve, client_of):
    server = serve()
    with client_of(server) as client:
        assert client.greeting.sv_id == "Fake server"
        assert client.logged_in
        assert client.send(CHECK).sv_trid == "SV-2"
        assert client.hello() is client.greeting
    assert server.verbs == ["login", "check", "hello", "logout"]
    assert server.texts(0, "clID") + server.texts(0, "pw") == ["ClientX", "foo-BAR2"]
    assert not client.connected
    assert not client.logged_in


def test_each_step_can_be_taken_by_hand(serve, client_of):
    client = client_of(serve())
    with pytest.raises(NotConnected, match=r"call connect\(\)"):
        client.send(CHECK)
    with pytest.raises(NotConnected, match="no greeting"):
        _ = client.greeting
    assert client.connect().sv_id == "Fake server"
    assert (client.connected, client.logged_in) == (True, False)
    with pytest.raises(ClientError, match="already connected"):
        client.connect()
    assert client.login().code == 1000
    with pytest.raises(ClientError, match="already logged in"):
        client.login()
    assert client.logout().code == 1500
    client.close()
    with pytest.raises(NotConnected, match="1500"):
        client.hello()


def test_login_names_the_services_that_both_sides_know(serve, client_of):
    server = serve()
    with client_of(server):
        assert server.texts(0, "objURI") == [DOMAIN]
        assert server.texts(0, "extURI") == [ORGEXT]


def test_unhandled_namespaces_are_announced_if_offered(registry, client_of):
    unhandled = "urn:ietf:params:xml:ns:epp:unhandled-namespaces-1.0"
    host = "urn:ietf:params:xml:ns:host-1.0"
    registry.menu = (
        f"<version>1.0</version><lang>en</lang><objURI>{DOMAIN}</objURI><objURI>{host}</objURI>"
        f"<svcExtension><extURI>{unhandled}</extURI><extURI>{ORGEXT}</extURI></svcExtension>"
    )
    for excluded, objects, extensions in [
        ((), [DOMAIN, host], [ORGEXT, unhandled]),
        (unhandled, [DOMAIN, host], [ORGEXT]),
        ([host, ORGEXT], [DOMAIN], [unhandled]),
    ]:
        with client_of(registry, exclude_uri=excluded):
            assert registry.texts(-1, "objURI") == objects
            assert registry.texts(-1, "extURI") == extensions


def test_the_logins_answer_is_kept(serve, client_of):
    server = serve(lambda peer: (peer.greet(), peer.reply(msg="Expires soon"), peer.carry_on()))
    client = client_of(server)
    assert client.login_response is None
    with client:
        client.send(CHECK)
    assert client.login_response.message == "Expires soon"


def test_given_services_and_language_are_sent_as_they_are(serve, client_of):
    server = serve()
    with client_of(server, obj_uri="urn:example:widget", ext_uri=[], lang="fr"):
        assert server.texts(0, "objURI") == ["urn:example:widget"]
        assert server.texts(0, "svcExtension") == []
        assert server.texts(0, "lang") == ["fr"]


@pytest.mark.parametrize(
    ("offered", "chosen"),
    [
        ("fr en-GB en", "en"),
        ("fr en-US", "en-US"),
        ("et fr", "et"),
        ("", "en"),
        ("en_US", "en"),
        ("pt_BR fr", "fr"),
    ],
)
def test_the_language_is_one_that_is_offered(serve, client_of, offered, chosen):
    languages = "".join(f"<lang>{lang}</lang>" for lang in offered.split())
    server = serve(offering(f"<version>1.0</version>{languages}<objURI>{DOMAIN}</objURI>"))
    with client_of(server):
        assert server.texts(0, "lang") == [chosen]


@pytest.mark.parametrize(
    ("version", "uri", "words"),
    [("2.0", DOMAIN, "offers EPP 2.0"), ("1.0", "urn:example:widget", "offers urn:example:widget")],
)
def test_no_password_goes_to_a_server_with_nothing_in_common(serve, client_of, version, uri, words):
    server = serve(offering(f"<version>{version}</version><lang>en</lang><objURI>{uri}</objURI>"))
    with pytest.raises(ClientError, match=words), client_of(server):
        pass
    server.finish()
    assert server.frames == []


def test_an_invalid_greeting_is_accepted(serve, client_of):
    menu = f"<version>2.0</version><version>1.0</version><objURI>{DOMAIN}</objURI><odd/>"
    server = serve(offering(menu, dcp=""))
    with client_of(server) as client:
        assert any("dcp" in problem.message for problem in client.greeting.problems)
        assert server.texts(0, "version") + server.texts(0, "objURI") == ["1.0", DOMAIN]


def test_transaction_ids_are_made_without_touching_the_command(serve, client_of):
    server, before = serve(), copy.deepcopy(CHECK)
    with client_of(server) as client:
        first, second = client.send(CHECK), client.send(CHECK)
        own = client.send(domain.check(["example.com"], cl_trid="MINE-1"))
    assert before == CHECK
    assert first.cl_trid != second.cl_trid
    assert [first.cl_trid] == server.texts(1, "clTRID")
    assert own.cl_trid == "MINE-1"


@pytest.mark.parametrize("echo", [..., None, ""])
def test_a_failure_is_returned_with_or_without_its_cl_trid(serve, client_of, echo):
    server = serve(lambda peer: (peer.admit(), peer.reply(2001, cl_trid=echo), peer.carry_on()))
    with client_of(server) as client:
        assert client.send(CHECK).code == 2001
        assert client.send(CHECK).ok


def test_an_invalid_answer_is_returned(serve, client_of):
    server = serve(lambda peer: (peer.admit(), peer.reply(data="<odd/>"), peer.carry_on()))
    with client_of(server) as client:
        reply = client.send(CHECK)
    assert reply.ok
    assert reply.problems


@pytest.mark.parametrize("code", [1500, 2500, 2501, 2502])
def test_a_closing_result_is_returned_and_ends_the_session(serve, client_of, code):
    server = serve(lambda peer: (peer.admit(), peer.reply(code), peer.stall()))
    with client_of(server) as client:
        assert client.send(CHECK).code == code
        server.finish()
        with pytest.raises(NotConnected, match=str(code)):
            client.send(CHECK)
    assert server.verbs == ["login", "check"]


@pytest.mark.parametrize(
    ("command", "error"),
    [
        (epp.Command(), epp.InvalidFrame),
        (epp.Command(logout=True, cl_trid=""), epp.InvalidFrame),
        (CHECK.body, ClientError),
        (epp.hello(), ClientError),
        (b"<epp/>", ClientError),
    ],
)
def test_a_command_refused_before_sending_leaves_the_session_open(serve, client_of, command, error):
    server = serve()
    with client_of(server) as client:
        with pytest.raises(error):
            client.send(command)
        assert client.send(CHECK).ok
    assert server.verbs == ["login", "check", "logout"]


def test_a_refused_login_closes_the_connection(serve, client_of):
    server = serve(lambda peer: (peer.greet(), peer.reply(2200), peer.stall()))
    client = client_of(server)
    client.connect()
    with pytest.raises(epp.CommandFailed) as caught:
        client.login()
    server.finish()
    assert caught.value.code == 2200
    assert not client.connected


def test_a_later_connection_uses_the_new_password(serve, client_of):
    server = serve(lambda peer: peer.behave(), lambda peer: peer.behave())
    client = client_of(server, new_pw="bar-FOO2")
    for _ in range(2):
        with client:
            pass
    assert server.texts(0, "pw") + server.texts(0, "newPW") == ["foo-BAR2", "bar-FOO2"]
    assert server.texts(2, "pw") + server.texts(2, "newPW") == ["bar-FOO2"]


def test_the_callers_exception_outlives_a_failed_logout(serve, client_of):
    server = serve(lambda peer: (peer.admit(), peer.read()))
    with pytest.raises(ZeroDivisionError), client_of(server):
        raise ZeroDivisionError
    assert server.verbs == ["login", "logout"]


def test_a_failed_logout_is_only_logged(serve, client_of, caplog):
    with client_of(serve(lambda peer: (peer.admit(), peer.reply(2400), peer.stall()))):
        pass
    assert "could not log out: 2400" in caplog.text


def test_concurrent_callers_each_get_their_own_answer(serve, client_of):
    ids = [f"ID-{number}" for number in range(60)]
    with client_of(serve()) as client, ThreadPoolExecutor(6) as pool:
        replies = pool.map(client.send, [domain.check(["a.example"], cl_trid=each) for each in ids])
        assert [reply.cl_trid for reply in replies] == ids


def test_large_and_split_frames_arrive_whole(serve, client_of):
    def script(peer):
        peer.admit()
        peer.reply(msg="é" * 500_000)
        peer.read()
        for byte in peer.answer(msg="实例"):
            peer.write(bytes([byte]))
        peer.carry_on()

    server, names = serve(script), [f"name-{number}.example" for number in range(20_000)]
    with client_of(server) as client:
        assert client.send(domain.check(names)).message == "é" * 500_000
        assert client.send(CHECK).message == "实例"
    assert server.texts(1, "name") == names


def test_a_subclasss_methods_are_the_ones_that_are_called(registry, client_of, monkeypatch):
    calls = []

    def record(cls, name):
        def method(self, *command):
            calls.append(" ".join([name, *(each.verb for each in command)]))
            return getattr(cls, name)(self, *command)

        return method

    for cls in (epp.Client, epp.AsyncClient):
        names = ("connect", "login", "send", "logout", "close")
        subclass = type("Mine", (cls,), {name: record(cls, name) for name in names})
        monkeypatch.setattr(epp, cls.__name__, subclass)
    with client_of(registry) as client:
        pass
    if isinstance(client, epp.Client):
        assert calls == [
            "connect",
            "login",
            "send login",
            "logout",
            "send logout",
            "close",
            "close",
        ]
    else:
        assert calls == ["connect", "login", "logout", "close", "close"]
    assert registry.verbs == ["login", "logout"]
