"""The five reseller commands, and the links from domains to organizations."""

from collections.abc import Mapping

from .bindings import EppError, eppcom, orgext, reseller
from .exchange import Reply, Request
from .policy import ORGANIZATIONS
from .store import Store


def check(request: Request, body: reseller.Check) -> Reply:
    taken = organizations(request.store)
    answers = [
        reseller.CheckType(
            id=reseller.CheckId(id, avail=id not in taken),
            reason=eppcom.Reason("In use") if id in taken else None,
        )
        for id in body.id
    ]
    return Reply(reseller.ChkData(cd=answers))


def info(request: Request, body: reseller.Info) -> Reply:
    return Reply(reseller.view(find(request.store, body.id), request.cl_id))


def create(request: Request, body: reseller.Create) -> Reply:
    store = request.store
    if body.id in organizations(store):
        raise EppError(2302, f"the id {body.id} is in use")
    if body.parent_id:
        find_own(request, body.parent_id)
    record = store.resellers[body.id] = reseller.from_create(
        body,
        roid=f"R{store.next_serial()}-SANDBOX",
        client=request.cl_id,
        now=request.now,
        contacts=known_contacts(store),
    )
    return Reply(reseller.CreData(id=record.id, cr_date=record.cr_date))


def update(request: Request, body: reseller.Update) -> Reply:
    record = find_own(request, body.id)
    if body.chg and body.chg.parent_id:
        find_own(request, body.chg.parent_id)
    request.store.resellers[body.id] = reseller.apply(
        record,
        body,
        client=request.cl_id,
        now=request.now,
        parents=parents(request.store),
        contacts=known_contacts(request.store),
    )
    return Reply()


def delete(request: Request, body: reseller.Delete) -> Reply:
    store = request.store
    find_own(request, body.id)
    linked = (each for each in store.domains.values() if body.id in each.organizations.values())
    reseller.check_delete(body.id, linked=linked, parents=parents(store))
    del store.resellers[body.id]
    return Reply()


def link(request: Request, current: Mapping[str, str]) -> dict[str, str]:
    """A domain's organizations after the command's orgext element, if it has one."""
    command = request.command
    linked = orgext.apply(current, command, known=organizations(request.store))
    for org in named_in(command.get(orgext.Create) or command.get(orgext.Update)):
        if org.value in request.store.resellers:
            reseller.check_state(find_own(request, org.value), command.verb)
    return linked


def named_in(extension: orgext.Create | orgext.Update | None) -> list[orgext.OrgId]:
    if isinstance(extension, orgext.Update):
        parts = [extension.add, extension.rem, extension.chg]
        return [org for part in parts if part for org in part.id]
    return extension.id if extension else []


def find(store: Store, id: str) -> reseller.InfData:
    if id not in store.resellers:
        raise EppError(2303, f"there is no reseller {id}")
    return store.resellers[id]


def find_own(request: Request, id: str) -> reseller.InfData:
    record = find(request.store, id)
    if record.cl_id != request.cl_id:
        raise EppError(2201, f"the reseller {id} has another sponsor")
    return record


def organizations(store: Store) -> set[str]:
    return store.resellers.keys() | ORGANIZATIONS


def known_contacts(store: Store) -> set[str] | None:
    """None accepts any contact."""
    return set(store.contacts) if store.strict else None


def parents(store: Store) -> dict[str, str | None]:
    return {id: record.parent_id for id, record in store.resellers.items()}
