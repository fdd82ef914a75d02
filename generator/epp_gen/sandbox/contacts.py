"""The contact commands (RFC 5733). `transfers` has the transfers."""

from dataclasses import replace

from . import access, lists
from .bindings import EppError, contact, eppcom
from .exchange import Reply, Request
from .records import Contact
from .store import Store


def check(request: Request, body: contact.Check) -> Reply:
    taken = request.store.contacts
    answers = [
        contact.CheckType(
            id=contact.CheckId(id, avail=id not in taken),
            reason=eppcom.Reason("In use") if id in taken else None,
        )
        for id in body.id
    ]
    return Reply(contact.ChkData(cd=answers))


def info(request: Request, body: contact.Info) -> Reply:
    record = access.find_contact(request.store, body.id)
    is_sponsor = record.cl_id == request.cl_id
    if not is_sponsor:
        if body.auth_info is None:
            raise EppError(2201, "another client's contact needs its authInfo")
        access.check_password(record, body.auth_info)
    data = contact.InfData(
        id=record.id,
        roid=record.roid,
        status=statuses(request.store, record),
        postal_info=record.postal_info,
        voice=record.voice,
        fax=record.fax,
        email=record.email,
        cl_id=record.cl_id,
        cr_id=record.cr_id,
        cr_date=record.cr_date,
        up_id=record.up_id,
        up_date=record.up_date,
        tr_date=record.tr_date,
        disclose=record.disclose,
    )
    if is_sponsor and record.password:  # Only the sponsor may see it (RFC 5733 §3.1.2).
        data.auth_info = contact.AuthInfo(pw=eppcom.PwAuthInfo(record.password))
    return Reply(data)


def create(request: Request, body: contact.Create) -> Reply:
    if body.id in request.store.contacts:
        raise EppError(2302, f"the contact {body.id} exists")
    record = Contact(
        id=body.id,
        roid=f"C{request.store.next_serial()}-SANDBOX",
        cl_id=request.cl_id,
        cr_id=request.cl_id,
        cr_date=request.now,
        postal_info=body.postal_info,
        voice=phone(None, body.voice),
        fax=phone(None, body.fax),
        email=body.email,
        password=access.password_in(body.auth_info),
        disclose=body.disclose,
    )
    request.store.save(record)
    return Reply(contact.CreData(id=record.id, cr_date=record.cr_date))


def update(request: Request, body: contact.Update) -> Reply:
    record = access.find_contact(request.store, body.id)
    add, rem = body.add or contact.AddRem(status=[]), body.rem or contact.AddRem(status=[])
    chg = body.chg or contact.Chg()
    record = access.start_update(request, record, rem.status)
    record = replace(
        record,
        client_statuses=lists.statuses(record.client_statuses, add.status, rem.status),
        postal_info=postal_info(record.postal_info, chg.postal_info),
        voice=phone(record.voice, chg.voice),
        fax=phone(record.fax, chg.fax),
        email=chg.email or record.email,
        password=access.password_in(chg.auth_info) if chg.auth_info else record.password,
        disclose=chg.disclose or record.disclose,
    )
    request.store.save(record)
    return Reply()


def delete(request: Request, body: contact.Delete) -> Reply:
    record = access.find_contact(request.store, body.id)
    access.check_delete(request, record)
    if is_linked(request.store, record):
        raise EppError(2305, "a domain or a reseller uses the contact")
    del request.store.contacts[record.id]
    return Reply()


def phone(current: contact.E164 | None, given: contact.E164 | None) -> contact.E164 | None:
    """An empty element removes the number."""
    if given is None:
        return current
    return given if given.value else None


def postal_info(
    current: list[contact.PostalInfo], changes: list[contact.ChgPostalInfo]
) -> list[contact.PostalInfo]:
    forms = {each.type: each for each in current}
    for change in changes:
        old = forms.get(change.type) or change
        name, addr = change.name or old.name, change.addr or old.addr
        if name is None or addr is None:
            raise EppError(2003, f"a new postalInfo of type {change.type} needs a name and an addr")
        org = old.org if change.org is None else change.org
        forms[change.type] = contact.PostalInfo(
            type=change.type, name=name, org=org or None, addr=addr
        )
    return list(forms.values())


def statuses(store: Store, record: Contact) -> list[contact.Status]:
    found = list(record.client_statuses)
    if record.pending_transfer:
        found.append(contact.Status(s="pendingTransfer"))
    linked = [contact.Status(s="linked")] if is_linked(store, record) else []
    return (found or [contact.Status(s="ok")]) + linked


def is_linked(store: Store, record: Contact) -> bool:
    ids = {each.registrant for each in store.domains.values()}
    ids |= {link.value for each in store.domains.values() for link in each.contacts}
    ids |= {link.value for each in store.resellers.values() for link in each.contact}
    return record.id in ids
