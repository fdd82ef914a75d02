"""The host commands (RFC 5732)."""

from dataclasses import replace

from . import access, bundles, lists
from .bindings import EppError, domain, eppcom, host
from .exchange import Reply, Request
from .records import Host, Registration
from .store import Store


def check(request: Request, body: host.Check) -> Reply:
    taken = request.store.hosts
    answers = [
        host.CheckType(
            name=host.CheckName(name, avail=name.lower() not in taken),
            reason=eppcom.Reason("In use") if name.lower() in taken else None,
        )
        for name in body.name
    ]
    return Reply(host.ChkData(cd=answers))


def info(request: Request, body: host.Info) -> Reply:
    record = access.find_host(request.store, body.name)
    statuses = list(record.client_statuses) or [host.Status(s="ok")]
    if linked_domains(request.store, record):
        statuses.append(host.Status(s="linked"))
    data = host.InfData(
        name=record.name,
        roid=record.roid,
        status=statuses,
        addr=record.addresses,
        cl_id=record.cl_id,
        cr_id=record.cr_id,
        cr_date=record.cr_date,
        up_id=record.up_id,
        up_date=record.up_date,
        tr_date=record.tr_date,
    )
    return Reply(data)


def create(request: Request, body: host.Create) -> Reply:
    record = Host(
        name=free_name(request.store, body.name),
        roid=f"H{request.store.next_serial()}-SANDBOX",
        cl_id=request.cl_id,
        cr_id=request.cl_id,
        cr_date=request.now,
        addresses=lists.addresses([], add=body.addr, rem=[]),
    )
    check_superordinate_domain(request, record)
    request.store.save(record)
    return Reply(host.CreData(name=record.name, cr_date=record.cr_date))


def update(request: Request, body: host.Update) -> Reply:
    store = request.store
    old = access.find_host(store, body.name)
    add, rem = body.add or host.AddRem(), body.rem or host.AddRem()
    old = access.start_update(request, old, rem.status)
    record = replace(
        old,
        addresses=lists.addresses(old.addresses, add.addr, rem.addr),
        client_statuses=lists.statuses(old.client_statuses, add.status, rem.status),
    )
    if body.chg and body.chg.name.lower() != old.name:
        record = replace(record, name=free_name(store, body.chg.name))
        rename(request, old, record.name)
    check_superordinate_domain(request, record)
    store.save(record)
    return Reply()


def delete(request: Request, body: host.Delete) -> Reply:
    record = access.find_host(request.store, body.name)
    access.check_delete(request, record)
    if linked_domains(request.store, record):
        raise EppError(2305, "the host is a name server of a domain")
    del request.store.hosts[record.name]
    return Reply()


def rename(request: Request, old: Host, new_name: str) -> None:
    """Removes the old name, and gives the new one to each domain that uses the host."""
    store = request.store
    is_external = store.registration(bundles.domain_of(old.name)) is None
    for each in linked_domains(store, old):
        if is_external and each.cl_id != request.cl_id:  # RFC 5732 §3.2.5
            raise EppError(2305, "another client's domain uses this external host")
        names = (new_name if name == old.name else name for name in each.host_objects)
        store.save(replace(each, ns=domain.Ns(host_obj=list(dict.fromkeys(names)))))
    del store.hosts[old.name]


def check_superordinate_domain(request: Request, record: Host) -> None:
    """A host under a registered domain belongs to that domain's sponsor (RFC 5732 §1.1)."""
    name = bundles.domain_of(record.name)
    superordinate = request.store.registration(name)
    if superordinate and superordinate.cl_id != request.cl_id:
        raise EppError(2201, f"{name} has another sponsor")
    if not request.store.strict:
        return
    if not bundles.is_offered(name):
        if record.addresses:
            raise EppError(2306, "a host outside this registry's zones takes no address")
    elif superordinate is None:
        raise EppError(2303, f"{name} is not registered")
    elif not record.addresses:
        raise EppError(2003, "a host in this registry's zones needs an address")


def free_name(store: Store, name: str) -> str:
    if name.lower() in store.hosts:
        raise EppError(2302, f"the host {name} exists")
    return name.lower()


def linked_domains(store: Store, record: Host) -> list[Registration]:
    return [each for each in store.domains.values() if record.name in each.host_objects]
