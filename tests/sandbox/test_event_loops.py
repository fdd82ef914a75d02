"""One `AsyncClient` that is used from several event loops in turn."""

import asyncio

import pytest
from sandbox import Sandbox

import epp_bindings as epp
from epp_bindings import domain

CHECK = domain.check("one.example")


@pytest.fixture
def client():
    with Sandbox() as registry:
        yield epp.AsyncClient(
            registry.host, registry.port, cl_id="ClientX", pw="sandbox-x", ca_file=registry.ca_file
        )


async def two_at_once(client):
    async with client:
        return [reply.code for reply in await asyncio.gather(*map(client.send, [CHECK] * 2))]


def test_a_closed_client_can_move_to_another_loop(client):
    assert asyncio.run(two_at_once(client)) == asyncio.run(two_at_once(client)) == [1000, 1000]


def test_an_open_one_sends_nothing_from_another_loop(client):
    with asyncio.Runner() as first:
        first.run(client.connect())
        with pytest.raises(epp.ClientError, match="another event loop"):
            asyncio.run(client.send(CHECK))
        assert client.unanswered is None
        assert first.run(client.logout()).code == 2002
