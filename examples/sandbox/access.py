"""Finding a domain, and deciding who may do what with it."""

from hmac import compare_digest

from epp_bindings import EppError, domain

from . import bundles
from .exchange import Request
from .store import Registration, Store


def find(store: Store, name: str) -> Registration:
    """The registration that has this name anywhere in its bundle."""
    record = store.domains.get(bundles.key(name))
    if record is None or name.lower() not in bundles.names_in(record.bundle):
        raise EppError(2303, f"{name} is not registered")
    return record


def save(store: Store, record: Registration) -> None:
    store.domains[bundles.key(record.bundle.rdn.value)] = record


def find_own(request: Request, name: str) -> Registration:
    """A registration that this client may change."""
    record = find(request.store, name)
    if record.cl_id != request.cl_id:
        raise EppError(2201, f"{name} has another sponsor")
    forbid(record, "pendingTransfer")
    return record


def forbid(record: Registration, status: domain.StatusValue) -> None:
    if any(each.s == status for each in record.statuses):
        raise EppError(2304, f"the domain has the status {status}")


def password_in(auth_info: domain.AuthInfo | domain.AuthInfoChg) -> str:
    """The password that is given, or an empty one for `<null/>`."""
    if auth_info.ext or (auth_info.pw and auth_info.pw.roid):
        raise EppError(2102, "the only kind of authInfo is the domain's own password")
    return auth_info.pw.value if auth_info.pw else ""


def check_password(record: Registration, auth_info: domain.AuthInfo | None) -> None:
    given = password_in(auth_info) if auth_info else ""
    if not (given and compare_digest(given.encode(), record.password.encode())):
        raise EppError(2202)
