"""Finding an object, and deciding who may do what with it."""

from collections.abc import Sequence
from dataclasses import replace
from hmac import compare_digest
from typing import TypeVar

from . import bundles
from .bindings import EppError, contact, domain, host
from .exchange import Request
from .records import Contact, Host, Record, Registration
from .store import Store

R = TypeVar("R", bound=Record)


def find_domain(store: Store, name: str) -> Registration:
    bundles.key(name)  # Raises 2005 for a malformed A-label.
    if (record := store.registration(name)) is None:
        raise EppError(2303, f"{name} is not registered")
    return record


def find_host(store: Store, name: str) -> Host:
    if name.lower() not in store.hosts:
        raise EppError(2303, f"there is no host {name}")
    return store.hosts[name.lower()]


def find_contact(store: Store, id: str) -> Contact:
    if id not in store.contacts:
        raise EppError(2303, f"there is no contact {id}")
    return store.contacts[id]


def own(request: Request, record: R) -> R:
    """The record, if this client may change it."""
    if record.cl_id != request.cl_id:
        raise EppError(2201, "the object has another sponsor")
    if record.pending_transfer:
        raise EppError(2304, "the object has the status pendingTransfer")
    return record


def forbid(record: Record, status: domain.StatusValue) -> None:
    if any(each.s == status for each in record.client_statuses):
        raise EppError(2304, f"the object has the status {status}")


def start_update(
    request: Request, record: R, removed: Sequence[domain.Status | host.Status | contact.Status]
) -> R:
    """The record with this update's client and time, if the client may update it."""
    own(request, record)
    if all(status.s != "clientUpdateProhibited" for status in removed):
        forbid(record, "clientUpdateProhibited")
    return replace(record, up_id=request.cl_id, up_date=request.now)


def check_delete(request: Request, record: Record) -> None:
    forbid(own(request, record), "clientDeleteProhibited")


def password_in(auth_info: domain.AuthInfo | domain.AuthInfoChg | contact.AuthInfo) -> str:
    """The password that is given, or an empty one for `<null/>`."""
    if auth_info.ext or (auth_info.pw and auth_info.pw.roid):
        raise EppError(2102, "the only kind of authInfo is the object's own password")
    return auth_info.pw.value if auth_info.pw else ""


def check_password(record: Record, auth_info: domain.AuthInfo | contact.AuthInfo | None) -> None:
    given = password_in(auth_info) if auth_info else ""
    if not (given and compare_digest(given.encode(), record.password.encode())):
        raise EppError(2202)
