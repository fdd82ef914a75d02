"""Everything that the registry knows."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import datetime
from itertools import count
from threading import Lock
from typing import Any

from . import bundles
from .bindings import EppError, epp, reseller
from .policy import ACCOUNTS
from .records import Contact, Host, Registration


@dataclass(frozen=True)
class Message:
    id: str
    date: datetime
    text: str
    data: epp.Element
    extensions: list[epp.Element]


class Store:
    def __init__(self, clock: Callable[[], datetime], *, strict: bool = False) -> None:
        self.clock = clock
        self.strict = strict
        """Whether a command may refer only to contacts, hosts and domains that exist."""
        self.passwords = dict(ACCOUNTS)
        self.domains: dict[str, Registration] = {}
        """By `bundles.key`."""
        self.hosts: dict[str, Host] = {}
        self.contacts: dict[str, Contact] = {}
        self.resellers: dict[str, reseller.InfData] = {}
        self.queues: dict[str, tuple[Message, ...]] = {}
        self._serials = count(1)
        self._lock = Lock()

    def next_serial(self) -> int:
        return next(self._serials)

    def save(self, record: Registration | Host | Contact) -> None:
        match record:
            case Registration():
                self.domains[bundles.key(record.bundle.rdn.value)] = record
            case Host():
                self.hosts[record.name] = record
            case Contact():
                self.contacts[record.id] = record

    def registration(self, name: str) -> Registration | None:
        """The registration that has this name anywhere in its bundle."""
        with suppress(EppError):  # A malformed A-label cannot have been registered.
            record = self.domains.get(bundles.key(name))
            if record and name.lower() in bundles.names_in(record.bundle):
                return record
        return None

    def subordinate_hosts(self, record: Registration) -> list[Host]:
        names = bundles.names_in(record.bundle)
        return [each for each in self.hosts.values() if bundles.domain_of(each.name) in names]

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Runs one command at a time, and undoes its changes if it raises."""
        tables: list[dict[str, Any]] = [
            self.passwords,
            self.domains,
            self.hosts,
            self.contacts,
            self.resellers,
            self.queues,
        ]
        with self._lock:
            copies = [dict(table) for table in tables]
            try:
                yield
            except BaseException:
                for table, copy in zip(tables, copies, strict=True):
                    table.clear()
                    table.update(copy)
                raise
