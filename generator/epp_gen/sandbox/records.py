"""What the registry knows about each object. A record is replaced, and never changed in place."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from .bindings import b_dn, contact, domain, host

TransferState = domain.TrnData | contact.TrnData


@dataclass(frozen=True, kw_only=True)
class Record:
    roid: str
    cl_id: str
    cr_id: str
    cr_date: datetime
    up_id: str | None = None
    up_date: datetime | None = None
    tr_date: datetime | None = None
    client_statuses: Sequence[domain.Status | host.Status | contact.Status] = ()
    password: str = field(default="", repr=False)
    """Empty if there is none; nothing then matches."""
    transfer: TransferState | None = None
    """The latest transfer, pending or finished."""

    @property
    def pending_transfer(self) -> TransferState | None:
        return self.transfer if self.transfer and self.transfer.tr_status == "pending" else None


@dataclass(frozen=True)
class Dnssec:
    ds_data: Sequence[Any] = ()
    key_data: Sequence[Any] = ()
    max_sig_life: int | None = None


@dataclass(frozen=True, kw_only=True)
class Registration(Record):
    """One domain object. The names of a bundle share it, so they always agree."""

    bundle: b_dn.Bundle
    ex_date: datetime
    client_statuses: Sequence[domain.Status] = ()
    registrant: str | None
    contacts: list[domain.Contact]
    ns: domain.Ns | None
    dnssec: Dnssec
    organizations: Mapping[str, str]
    attributes: Mapping[str, str]

    @property
    def statuses(self) -> list[domain.Status]:
        """The client's statuses, and those that follow from the rest (RFC 5731 §2.3)."""
        statuses = list(self.client_statuses)
        if self.ns is None:
            statuses.append(domain.Status(s="inactive"))
        if self.pending_transfer:
            statuses.append(domain.Status(s="pendingTransfer"))
        return statuses or [domain.Status(s="ok")]

    @property
    def host_objects(self) -> list[str]:
        return [name.lower() for name in self.ns.host_obj] if self.ns else []


@dataclass(frozen=True, kw_only=True)
class Host(Record):
    name: str
    """In lower case."""
    client_statuses: Sequence[host.Status] = ()
    addresses: list[host.Addr]


@dataclass(frozen=True, kw_only=True)
class Contact(Record):
    id: str
    client_statuses: Sequence[contact.Status] = ()
    postal_info: list[contact.PostalInfo]
    voice: contact.E164 | None
    fax: contact.E164 | None
    email: str
    disclose: contact.Disclose | None
