"""Everything that the registry knows. Records are replaced, and never changed in place."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime
from itertools import count
from threading import Lock

import epp_bindings as epp
from epp_bindings import b_dn, domain, reseller

from .policy import ACCOUNTS


@dataclass(frozen=True, kw_only=True)
class Registration:
    """One domain object. The names of a bundle share it, so they cannot drift apart."""

    bundle: b_dn.Bundle
    roid: str
    cl_id: str
    cr_id: str
    cr_date: datetime
    ex_date: datetime
    up_id: str | None = None
    up_date: datetime | None = None
    tr_date: datetime | None = None
    registrant: str | None
    contacts: list[domain.Contact]
    ns: domain.Ns | None
    client_statuses: list[domain.Status] = field(default_factory=list)
    password: str = field(repr=False)
    """Empty if there is none; nothing then matches."""
    organizations: Mapping[str, str]
    attributes: Mapping[str, str]
    transfer: domain.TrnData | None = None
    """The latest transfer, pending or settled."""

    @property
    def pending_transfer(self) -> domain.TrnData | None:
        return self.transfer if self.transfer and self.transfer.tr_status == "pending" else None

    @property
    def statuses(self) -> list[domain.Status]:
        """The client's statuses, and those that follow from the rest (RFC 5731 §2.3)."""
        statuses = list(self.client_statuses)
        if self.ns is None:
            statuses.append(domain.Status(s="inactive"))
        if self.pending_transfer:
            statuses.append(domain.Status(s="pendingTransfer"))
        return statuses or [domain.Status(s="ok")]


@dataclass(frozen=True)
class Message:
    id: str
    date: datetime
    text: str
    data: epp.Element
    extensions: list[epp.Element]


class Store:
    def __init__(self, clock: Callable[[], datetime]) -> None:
        self.clock = clock
        self.passwords = dict(ACCOUNTS)
        self.domains: dict[str, Registration] = {}
        """By `bundles.key`."""
        self.resellers: dict[str, reseller.InfData] = {}
        self.queues: dict[str, tuple[Message, ...]] = {}
        self._serials = count(1)
        self._lock = Lock()

    def next_serial(self) -> int:
        return next(self._serials)

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Runs one command at a time, and undoes its changes if it raises."""
        with self._lock:
            before = {**self.passwords}, {**self.domains}, {**self.resellers}, {**self.queues}
            try:
                yield
            except BaseException:
                self.passwords, self.domains, self.resellers, self.queues = before
                raise
