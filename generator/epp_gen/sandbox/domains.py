"""The domain commands (RFC 5731) and their extensions. `transfers` has the transfers."""

from dataclasses import replace

from . import access, bundles, dnssec, lists, policy, resellers
from .bindings import EppError, b_dn, coa, domain, eppcom, orgext
from .exchange import Reply, Request
from .records import Dnssec, Registration
from .store import Store


def check(request: Request, body: domain.Check) -> Reply:
    answers = []
    listed = {name.lower() for name in body.name}
    for name in body.name:
        reason = why_unavailable(request.store, name)
        answers.append(availability(name, reason is None, reason))
        if b_dn.NAMESPACE in request.services and reason in (None, "In use"):
            for other in bundles.names_in(bundles.bundle_for(name)):
                if other not in listed:
                    listed.add(other)
                    answers.append(availability(other, reason is None, "Bundled name"))
    return Reply(domain.ChkData(cd=answers))


def why_unavailable(store: Store, name: str) -> str | None:
    if not bundles.is_offered(name):
        return "Not in a zone of this registry"
    try:
        bundles.bundle_for(name)
    except EppError:
        return "Not a valid name"
    return "In use" if bundles.key(name) in store.domains else None


def availability(name: str, available: bool, reason: str | None) -> domain.CheckType:
    return domain.CheckType(
        name=domain.CheckName(name, avail=available),
        reason=eppcom.Reason(reason) if reason else None,
    )


def info(request: Request, body: domain.Info) -> Reply:
    record = access.find_domain(request.store, body.name.value)
    public = domain.InfData(
        name=body.name.value.lower(),
        roid=record.roid,
        status=record.statuses,
        ns=record.ns if body.name.hosts in ("all", "del") else None,
        cl_id=record.cl_id,
        cr_date=record.cr_date,
        ex_date=record.ex_date,
    )
    if record.cl_id != request.cl_id:
        if body.auth_info is None:
            return Reply(public, dnssec.report(record.dnssec))
        access.check_password(record, body.auth_info)

    data = replace(
        public,
        registrant=record.registrant,
        contact=record.contacts,
        cr_id=record.cr_id,
        up_id=record.up_id,
        up_date=record.up_date,
        tr_date=record.tr_date,
    )
    if body.name.hosts in ("all", "sub"):
        data.host = [each.name for each in request.store.subordinate_hosts(record)]
    if record.password:
        data.auth_info = domain.AuthInfo(pw=eppcom.PwAuthInfo(record.password))
    extensions = [
        orgext.inf_data(record.organizations),
        *bundles.report(b_dn.InfData, record.bundle),
        *dnssec.report(record.dnssec),
    ]
    if attributes := coa.inf_data(record.attributes):
        extensions.append(attributes)
    return Reply(data, extensions)


def create(request: Request, body: domain.Create) -> Reply:
    if not bundles.is_offered(body.name):
        raise EppError(2306, f"names are registered directly under {', '.join(policy.ZONES)}")
    if bundles.key(body.name) in request.store.domains:
        raise EppError(2302, f"{body.name} or a variant of it is registered")
    check_references(request.store, body.registrant, body.contact, body.ns)
    record = Registration(
        bundle=bundles.bundle_for(body.name),
        roid=f"D{request.store.next_serial()}-SANDBOX",
        cl_id=request.cl_id,
        cr_id=request.cl_id,
        cr_date=request.now,
        ex_date=policy.expiry(request.now, body.period, request.now),
        registrant=body.registrant,
        contacts=lists.contacts([], add=body.contact, rem=[]),
        ns=lists.name_servers(None, add=body.ns, rem=None),
        password=access.password_in(body.auth_info),
        dnssec=dnssec.apply(Dnssec(), request.command),
        organizations=resellers.link(request, {}),
        attributes=coa.apply({}, request.command),
    )
    request.store.save(record)
    data = domain.CreData(name=body.name.lower(), cr_date=record.cr_date, ex_date=record.ex_date)
    return Reply(data, bundles.report(b_dn.CreData, record.bundle))


def update(request: Request, body: domain.Update) -> Reply:
    record = access.find_domain(request.store, body.name)
    add, rem = body.add or domain.AddRem(), body.rem or domain.AddRem()
    chg = body.chg or domain.Chg()
    record = access.start_update(request, record, rem.status)
    check_references(request.store, chg.registrant, add.contact, add.ns)
    record = replace(
        record,
        registrant=record.registrant if chg.registrant is None else chg.registrant or None,
        contacts=lists.contacts(record.contacts, add.contact, rem.contact),
        ns=lists.name_servers(record.ns, add.ns, rem.ns),
        client_statuses=lists.statuses(record.client_statuses, add.status, rem.status),
        password=access.password_in(chg.auth_info) if chg.auth_info else record.password,
        dnssec=dnssec.apply(record.dnssec, request.command),
        organizations=resellers.link(request, record.organizations),
        attributes=coa.apply(record.attributes, request.command),
    )
    # The schema allows a shorter id in chg than in an info response.
    if record.registrant and len(record.registrant) < 3:
        raise EppError(2004, "a registrant's id has at least 3 characters")
    request.store.save(record)
    return Reply(extensions=bundles.report(b_dn.UpData, record.bundle))


def check_references(
    store: Store, registrant: str | None, contacts: list[domain.Contact], ns: domain.Ns | None
) -> None:
    if not store.strict:
        return
    for id in filter(None, [registrant, *(each.value for each in contacts)]):
        access.find_contact(store, id)
    for name in ns.host_obj if ns else []:
        access.find_host(store, name)


def renew(request: Request, body: domain.Renew) -> Reply:
    record = access.own(request, access.find_domain(request.store, body.name))
    access.forbid(record, "clientRenewProhibited")
    if body.cur_exp_date != record.ex_date.date():
        raise EppError(2306, f"the domain expires on {record.ex_date.date()}")
    ex_date = policy.expiry(record.ex_date, body.period, request.now)
    record = replace(record, ex_date=ex_date, up_id=request.cl_id, up_date=request.now)
    request.store.save(record)
    data = domain.RenData(name=body.name.lower(), ex_date=ex_date)
    return Reply(data, bundles.report(b_dn.RenData, record.bundle))


def delete(request: Request, body: domain.Delete) -> Reply:
    record = access.find_domain(request.store, body.name)
    access.check_delete(request, record)
    if request.store.subordinate_hosts(record):
        raise EppError(2305, "the domain has subordinate hosts")
    del request.store.domains[bundles.key(body.name)]
    return Reply(extensions=bundles.report(b_dn.DelData, record.bundle))
