"""Each client's queue of service messages (RFC 5730 §2.9.2.3)."""

from .bindings import EppError, epp
from .exchange import Reply, Request, namespace_of
from .store import Message

UNHANDLED_NAMESPACES = "urn:ietf:params:xml:ns:epp:unhandled-namespaces-1.0"


def poll(request: Request, body: epp.Poll) -> Reply:
    queue = request.store.queues.get(request.cl_id, ())
    if body.op == "req":
        return show(queue[0], len(queue), request.services) if queue else Reply(code=1300)
    if not queue or queue[0].id != body.msg_id:
        raise EppError(2303, "that message is not at the head of the queue")
    rest = request.store.queues[request.cl_id] = queue[1:]
    return Reply(msg_q=epp.MsgQ(count=len(rest), id=queue[0].id) if rest else None)


def show(message: Message, count: int, services: frozenset[str]) -> Reply:
    # An ack removes a message permanently, so what the client did not log in for is moved into
    # extValue instead of being left out (RFC 9038 §6).
    payloads = [message.data, *message.extensions]
    unhandled = [each for each in payloads if namespace_of(each) not in services]
    text = epp.MixedMsg(content=[message.text])
    return Reply(
        message.data if namespace_of(message.data) in services else None,
        message.extensions,
        code=1301,
        msg_q=epp.MsgQ(count=count, id=message.id, q_date=message.date, msg=text),
        unhandled=unhandled,
    )
