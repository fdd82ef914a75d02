"""Adding to and removing from a domain's contacts, statuses and name servers."""

from collections.abc import Callable
from typing import TypeVar

from epp_bindings import EppError, domain

T = TypeVar("T")


def contacts(
    current: list[domain.Contact], add: list[domain.Contact], rem: list[domain.Contact]
) -> list[domain.Contact]:
    return edit(current, add, rem, lambda each: f"the {each.type or 'plain'} contact {each.value}")


def statuses(
    current: list[domain.Status], add: list[domain.Status], rem: list[domain.Status]
) -> list[domain.Status]:
    return edit(current, add, rem, lambda each: f"the status {each.s}")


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


def edit(current: list[T], add: list[T], rem: list[T], describe: Callable[[T], str]) -> list[T]:
    """Removes first, so one update can replace an item. Items with one description are the same."""
    items = {describe(item): item for item in current}
    for item in rem:
        if items.pop(describe(item), None) is None:
            raise EppError(2306, f"the domain does not have {describe(item)}")
    for item in add:
        if describe(item) in items:
            raise EppError(2306, f"the domain already has {describe(item)}")
        items[describe(item)] = item
    return list(items.values())
