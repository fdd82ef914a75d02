"""Moving a domain, with its whole bundle, to another sponsor (RFC 5730 §2.9.3.4)."""

from dataclasses import replace
from datetime import datetime

from epp_bindings import EppError, b_dn, domain, eppcom

from . import access, bundles, policy
from .exchange import Reply, Request
from .store import Message, Registration, Store

OUTCOMES: dict[str | None, eppcom.TrStatus] = {
    "approve": "clientApproved",
    "reject": "clientRejected",
    "cancel": "clientCancelled",
}


def transfer(request: Request, body: domain.Transfer) -> Reply:
    record = access.find(request.store, body.name)
    match request.command.op:
        case "query":
            state = query(request, record, body)
        case "request":
            state = start(request, record, body)
        case _:
            state = answer(request, record)
    return Reply(
        replace(state, name=body.name.lower()),
        bundles.report(b_dn.TrnData, record.bundle),
        code=1001 if request.command.op == "request" else 1000,
    )


def query(request: Request, record: Registration, body: domain.Transfer) -> domain.TrnData:
    state = record.transfer
    parties = [record.cl_id, state.re_id, state.ac_id] if state else [record.cl_id]
    if request.cl_id not in parties:
        if body.auth_info is None:
            raise EppError(2201, "a client with no part in the transfer needs the authInfo")
        access.check_password(record, body.auth_info)
    if state is None:
        raise EppError(2301, "no transfer has been requested")
    return state


def start(request: Request, record: Registration, body: domain.Transfer) -> domain.TrnData:
    if record.cl_id == request.cl_id:
        raise EppError(2106, "the domain is already yours")
    access.check_password(record, body.auth_info)
    if record.pending_transfer:
        raise EppError(2300)
    access.forbid(record, "clientTransferProhibited")
    state = domain.TrnData(
        name=record.bundle.rdn.value,
        tr_status="pending",
        re_id=request.cl_id,
        re_date=request.now,
        ac_id=record.cl_id,
        ac_date=request.now + policy.TRANSFER_WAIT,
        ex_date=policy.expiry(record.ex_date, body.period, request.now) if body.period else None,
    )
    access.save(request.store, replace(record, transfer=state))
    notify(request.store, record.cl_id, record, state, request.now)
    return state


def answer(request: Request, record: Registration) -> domain.TrnData:
    """The sponsor approves or rejects, or the client that asked cancels."""
    pending, op = record.pending_transfer, request.command.op
    if pending is None:
        raise EppError(2301)
    if request.cl_id != (pending.re_id if op == "cancel" else record.cl_id):
        raise EppError(2201, f"the transfer is not yours to {op}")
    state = replace(pending, tr_status=OUTCOMES[op], ac_id=request.cl_id, ac_date=request.now)
    return settle(request.store, record, state)


def approve_overdue(store: Store, now: datetime) -> None:
    for record in list(store.domains.values()):
        if (pending := record.pending_transfer) and pending.ac_date <= now:
            settle(store, record, replace(pending, tr_status="serverApproved"))


def settle(store: Store, record: Registration, state: domain.TrnData) -> domain.TrnData:
    parties = [record.cl_id, state.re_id]
    if state.tr_status in ("clientApproved", "serverApproved"):
        # The password, the organizations and the attributes were the losing sponsor's own.
        record = replace(
            record,
            cl_id=state.re_id,
            tr_date=state.ac_date,
            ex_date=state.ex_date or record.ex_date,
            password="",
            organizations={},
            attributes={},
        )
    else:
        state = replace(state, ex_date=None)
    access.save(store, replace(record, transfer=state))
    for cl_id in parties:
        notify(store, cl_id, record, state, state.ac_date)
    return state


def notify(
    store: Store, cl_id: str, record: Registration, state: domain.TrnData, date: datetime
) -> None:
    text = f"Transfer of {state.name}: {state.tr_status}"
    extensions = bundles.report(b_dn.TrnData, record.bundle)
    message = Message(str(store.next_serial()), date, text, state, extensions)
    store.queues[cl_id] = (*store.queues.get(cl_id, ()), message)
