"""Adding to and removing from the lists in an object."""

from collections.abc import Callable, Sequence
from ipaddress import ip_address
from typing import TypeVar

from .bindings import EppError, contact, domain, host

T = TypeVar("T")
Status = TypeVar("Status", domain.Status, host.Status, contact.Status)


def contacts(
    current: list[domain.Contact], add: list[domain.Contact], rem: list[domain.Contact]
) -> list[domain.Contact]:
    return edit(current, add, rem, lambda each: f"the {each.type or 'plain'} contact {each.value}")


def statuses(current: Sequence[Status], add: list[Status], rem: list[Status]) -> list[Status]:
    return edit(current, add, rem, lambda each: f"the status {each.s}")


def addresses(
    current: list[host.Addr], add: list[host.Addr], rem: list[host.Addr]
) -> list[host.Addr]:
    return edit(current, add, rem, lambda each: f"the address {ip_address(each.value)}")


def name_servers(
    current: domain.Ns | None, add: domain.Ns | None, rem: domain.Ns | None
) -> domain.Ns | None:
    current, add, rem = current or domain.Ns(), add or domain.Ns(), rem or domain.Ns()
    objects = edit(
        current.host_obj, add.host_obj, rem.host_obj, lambda name: f"the hostObj {name.lower()}"
    )
    attributes = edit(
        current.host_attr,
        add.host_attr,
        rem.host_attr,
        lambda each: f"the hostAttr {each.host_name.lower()}",
    )
    if objects and attributes:
        raise EppError(2306, "a domain's name servers are all hostObj or all hostAttr")
    return domain.Ns(host_obj=objects, host_attr=attributes) if objects or attributes else None


def edit(
    current: Sequence[T], add: Sequence[T], rem: Sequence[T], describe: Callable[[T], str]
) -> list[T]:
    """Removes first, so one update can replace an item. Equal descriptions mean equal items."""
    items = {describe(item): item for item in current}
    for item in rem:
        if items.pop(describe(item), None) is None:
            raise EppError(2306, f"the object does not have {describe(item)}")
    for item in add:
        if describe(item) in items:
            raise EppError(2306, f"the object already has {describe(item)}")
        items[describe(item)] = item
    return list(items.values())
