"""A registry in memory, through each client."""

import asyncio

import pytest

import epp_bindings as epp
from epp_bindings import domain, host
from epp_bindings.testing import MockTransport

ACCOUNT = {"cl_id": "ClientX", "pw": "secret-1"}
INFO = domain.info("example.com")
DATA = domain.InfData(name="example.com", roid="A1-REP", cl_id="ClientX")
REPLY = epp.response(DATA, sv_trid="T-1")


@pytest.fixture(params=["Client", "Pool"])
def through(request, make):
    return lambda transport, **more: make(request.param, transport=transport, **ACCOUNT, **more)


def raising(error):
    def handler(command):
        raise error

    return handler


def test_the_handler_answers_and_commands_are_recorded(through):
    transport = MockTransport(lambda command: REPLY)
    with through(transport) as client:
        client.hello()
        replies = [client.send(INFO) for _ in range(2)]
    assert [reply[domain.InfData] for reply in replies] == [DATA, DATA]
    assert [each.cl_trid for each in transport.commands] == [each.cl_trid for each in replies]
    assert transport.commands[0][domain.Info].name.value == "example.com"
    assert REPLY.cl_trid is None


def test_by_default_commands_succeed_and_the_queue_is_empty(through):
    with through(MockTransport()) as client:
        assert client.send(INFO).code == 1000
        assert list(client.messages()) == []


def test_an_epp_error_becomes_the_reply(through):
    with through(MockTransport(raising(epp.EppError(2303, "no such name")))) as client:
        reply = client.send(INFO)
    with pytest.raises(epp.CommandFailed, match=r"2303.*no such name"):
        reply.raise_for_result()


@pytest.mark.parametrize(
    "error", [TimeoutError(), ConnectionResetError(), epp.OutcomeUnknown("lost", cl_trid="")]
)
def test_a_handler_can_lose_the_answer(through, error):
    transport = MockTransport(raising(error))
    with through(transport, reconnect=True) as client, pytest.raises(epp.OutcomeUnknown) as caught:
        client.send(INFO)
    assert [caught.value.cl_trid] == [each.cl_trid for each in transport.commands]


@pytest.mark.parametrize(
    ("handler", "error"),
    [
        (raising(AssertionError()), AssertionError),
        (lambda command: DATA, TypeError),
        (raising(FileNotFoundError()), FileNotFoundError),
    ],
)
def test_a_mistake_in_the_handler_reaches_the_test(through, handler, error):
    with through(MockTransport(handler)) as client, pytest.raises(error):
        client.send(INFO)


def test_what_a_strict_registry_refuses_never_reaches_the_handler(through):
    transport = MockTransport(greeting=epp.greeting("Domains", obj_uri=[domain.NAMESPACE]))
    breaks_a_rule = epp.Command(poll=epp.Poll(op="ack"))
    with through(transport) as client:
        assert client.send(host.info("ns1.example.com")).code == 2307
        assert client.send(breaks_a_rule).code == 2003
        assert client.send_xml(b"<epp").code == 2001
    assert transport.commands == []


def test_a_registry_may_skip_the_rule_that_a_command_skips(through):
    skip = ["domain-transfer-auth-info"]
    command = domain.transfer("example.uk", op="request", skip_rules=skip)
    for transport, code in ((MockTransport(), 2003), (MockTransport(skip_rules=iter(skip)), 1000)):
        with through(transport) as client:
            assert [client.send(command).code for _ in range(2)] == [code, code]
    with pytest.raises(ValueError, match="no rule"):
        MockTransport(skip_rules=["domain-transfer"])


def test_the_order_of_a_session_is_checked(make):
    client = make("Client", transport=MockTransport(), **ACCOUNT)
    client.connect()
    assert client.send(INFO).code == 2002
    assert client.send(epp.login("ClientX", "secret-1", ext_uri=["urn:example:x"])).code == 2103
    client.login()
    assert client.send(epp.login("ClientX", "secret-1")).code == 2002
    assert client.logout().code == 1500


def test_a_login_can_be_refused(through):
    transport = MockTransport(login=raising(epp.EppError(2200)))
    with pytest.raises(epp.CommandFailed, match="2200"), through(transport):
        pass


def test_an_invalid_reply_can_be_played(through):
    def exact(command):
        xml = epp.serialize(epp.response(sv_trid="T-1", cl_trid=command.cl_trid))
        return xml.replace(b"<trID>", b"<odd/><trID>")

    recorded = epp.parse_response(exact(INFO))
    for handler in (exact, lambda command: recorded):
        with through(MockTransport(handler)) as client:
            assert "odd" in client.send(INFO).problems[0].message


def test_commands_that_were_cancelled_use_up_none_of_the_rate():
    async def main():
        transport = MockTransport()
        async with epp.AsyncPool(transport=transport, max_rate=10, **ACCOUNT) as pool:
            for _ in range(600):  # Their turns would last a minute.
                sending = asyncio.create_task(pool.send(INFO))
                await asyncio.sleep(0)
                sending.cancel()
                await asyncio.gather(sending, return_exceptions=True)
            return await asyncio.wait_for(pool.send(INFO), 20)

    assert asyncio.run(main()).ok


def test_an_async_handler_serves_a_pools_sessions_at_once():
    async def run():
        async def answer(command):
            await barrier.wait()
            raise epp.EppError(2303)

        barrier = asyncio.Barrier(3)
        async with epp.AsyncPool(transport=MockTransport(answer), **ACCOUNT) as pool:
            return await asyncio.gather(*(pool.send(INFO) for _ in range(3)))

    assert [reply.code for reply in asyncio.run(run())] == [2303] * 3
