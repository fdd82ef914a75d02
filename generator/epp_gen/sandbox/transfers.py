"""Moving a contact, or a domain and its bundle, to another sponsor (RFC 5730 §2.9.3.4)."""

from dataclasses import replace
from datetime import datetime

from . import access, bundles, policy
from .bindings import EppError, b_dn, contact, domain, epp, eppcom
from .exchange import Reply, Request
from .records import Contact, Registration, TransferState
from .store import Message, Store

Transferable = Registration | Contact
Body = domain.Transfer | contact.Transfer

OUTCOMES: dict[str | None, eppcom.TrStatus] = {
    "approve": "clientApproved",
    "reject": "clientRejected",
    "cancel": "clientCancelled",
}


def transfer(request: Request, body: Body) -> Reply:
    record: Transferable
    if isinstance(body, domain.Transfer):
        record = access.find_domain(request.store, body.name)
    else:
        record = access.find_contact(request.store, body.id)
    match request.command.op:
        case "query":
            state = query(request, record, body)
        case "request":
            state = start(request, record, body)
        case _:
            state = answer(request, record)
    if isinstance(state, domain.TrnData) and isinstance(body, domain.Transfer):
        state = replace(state, name=body.name.lower())
    return Reply(state, extensions(record), code=1001 if request.command.op == "request" else 1000)


def query(request: Request, record: Transferable, body: Body) -> TransferState:
    state = record.transfer
    parties = [record.cl_id, state.re_id, state.ac_id] if state else [record.cl_id]
    if request.cl_id not in parties:
        if body.auth_info is None:
            raise EppError(2201, "a client with no part in the transfer needs the authInfo")
        access.check_password(record, body.auth_info)
    if state is None:
        raise EppError(2301, "no transfer has been requested")
    return state


def start(request: Request, record: Transferable, body: Body) -> TransferState:
    if record.cl_id == request.cl_id:
        raise EppError(2106, "the object is already yours")
    access.check_password(record, body.auth_info)
    if record.pending_transfer:
        raise EppError(2300)
    access.forbid(record, "clientTransferProhibited")
    state = pending_state(request, record, body)
    request.store.save(replace(record, transfer=state))
    notify(request.store, record.cl_id, record, state, request.now)
    return state


def pending_state(request: Request, record: Transferable, body: Body) -> TransferState:
    deadline = request.now + policy.TRANSFER_WAIT
    if isinstance(record, Contact):
        return contact.TrnData(
            id=record.id,
            tr_status="pending",
            re_id=request.cl_id,
            re_date=request.now,
            ac_id=record.cl_id,
            ac_date=deadline,
        )
    period = body.period if isinstance(body, domain.Transfer) else None
    return domain.TrnData(
        name=record.bundle.rdn.value,
        tr_status="pending",
        re_id=request.cl_id,
        re_date=request.now,
        ac_id=record.cl_id,
        ac_date=deadline,
        ex_date=policy.expiry(record.ex_date, period, request.now) if period else None,
    )


def answer(request: Request, record: Transferable) -> TransferState:
    """The sponsor approves or rejects, or the client that asked cancels."""
    pending, op = record.pending_transfer, request.command.op
    if pending is None:
        raise EppError(2301)
    if request.cl_id != (pending.re_id if op == "cancel" else record.cl_id):
        raise EppError(2201, f"the transfer is not yours to {op}")
    state = replace(pending, tr_status=OUTCOMES[op], ac_id=request.cl_id, ac_date=request.now)
    return finish(request.store, record, state)


def approve_overdue(store: Store, now: datetime) -> None:
    records: list[Transferable] = [*store.domains.values(), *store.contacts.values()]
    for record in records:
        if (pending := record.pending_transfer) and pending.ac_date <= now:
            finish(store, record, replace(pending, tr_status="serverApproved"))


def finish(store: Store, record: Transferable, state: TransferState) -> TransferState:
    parties = [record.cl_id, state.re_id]
    if state.tr_status in ("clientApproved", "serverApproved"):
        # The password, the organizations and the attributes belonged to the losing sponsor.
        record = replace(record, cl_id=state.re_id, tr_date=state.ac_date, password="")
        if isinstance(record, Registration) and isinstance(state, domain.TrnData):
            ex_date = state.ex_date or record.ex_date
            record = replace(record, ex_date=ex_date, organizations={}, attributes={})
            for host in store.subordinate_hosts(record):  # RFC 5732 §3.2.4
                store.save(replace(host, cl_id=state.re_id, tr_date=state.ac_date))
    elif isinstance(state, domain.TrnData):
        state = replace(state, ex_date=None)
    store.save(replace(record, transfer=state))
    for cl_id in parties:
        notify(store, cl_id, record, state, state.ac_date)
    return state


def notify(
    store: Store, cl_id: str, record: Transferable, state: TransferState, date: datetime
) -> None:
    name = state.name if isinstance(state, domain.TrnData) else state.id
    text = f"Transfer of {name}: {state.tr_status}"
    message = Message(str(store.next_serial()), date, text, state, extensions(record))
    store.queues[cl_id] = (*store.queues.get(cl_id, ()), message)


def extensions(record: Transferable) -> list[epp.Element]:
    return bundles.report(b_dn.TrnData, record.bundle) if isinstance(record, Registration) else []
