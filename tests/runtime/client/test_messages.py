"""The poll queue loses nothing."""

import pytest

import epp_bindings as epp


def queued(number, text="Hello"):
    date = "<qDate>2030-01-01T00:00:00Z</qDate>"
    return {"data": f'<msgQ count="1" id="{number}">{date}<msg>{text}</msg></msgQ>'}


def queue_of(*texts):
    """A script for as many connections as you like."""
    waiting = list(enumerate(texts, 1))

    def script(peer):
        peer.admit()
        while "<logout" not in (frame := peer.read()):
            if 'op="ack"' in frame:
                assert f'msgID="{waiting.pop(0)[0]}"' in frame
                peer.write(peer.answer())
            else:
                peer.write(
                    peer.answer(1301, **queued(*waiting[0])) if waiting else peer.answer(1300)
                )
        peer.write(peer.answer(1500))

    return script


def test_each_message_is_acknowledged_after_its_turn(serve, lasting):
    server = serve(queue_of("one", "two"))
    with lasting(server) as client:
        seen = [(reply.msg_q.id, len(server.frames)) for reply in client.messages()]
        assert list(client.messages()) == []
    assert seen == [("1", 2), ("2", 4)]


def test_an_exception_or_a_break_leaves_the_message_queued(serve, client_of):
    script = queue_of("one", "two")
    client = client_of(serve(script, script))
    with pytest.raises(ZeroDivisionError), client:
        for reply in client.messages():
            assert 1 / (2 - int(reply.msg_q.id))
    with client:
        for _ in client.messages():
            break
        assert [reply.msg_q.id for reply in client.messages()] == ["2"]


@pytest.mark.parametrize(
    ("answers", "error", "words"),
    [
        ([(2400, {})], epp.CommandFailed, "2400"),
        ([(1301, queued(7)), (2303, {})], epp.CommandFailed, "2303"),
        ([(1301, {})], epp.ClientError, "no id"),
        ([(1301, queued(7)), (1000, {}), (1301, queued(7))], epp.ClientError, "still has .* 7"),
    ],
)
def test_a_queue_that_cannot_advance_raises(serve, client_of, answers, error, words):
    def script(peer):
        peer.admit()
        for code, parts in answers:
            peer.reply(code, **parts)
        peer.carry_on()

    with client_of(serve(script)) as client, pytest.raises(error, match=words):
        list(client.messages())
