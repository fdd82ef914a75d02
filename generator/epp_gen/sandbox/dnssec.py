"""A domain's DS records or keys (secDNS, RFC 5910)."""

from dataclasses import replace
from typing import Any

from . import lists
from .bindings import EppError, epp, sec_dns
from .records import Dnssec


def apply(current: Dnssec, command: epp.Command) -> Dnssec:
    """The data after the command's secDNS element, if it has one."""
    if sec_dns is None:
        return current
    if create := command.get(sec_dns.Create):
        return edit(current, add=create)
    if (update := command.get(sec_dns.Update)) is None:
        return current
    if update.rem and update.rem.all:
        current = replace(current, ds_data=(), key_data=())
    current = edit(current, add=update.add, rem=update.rem)
    if update.chg and update.chg.max_sig_life:
        current = replace(current, max_sig_life=update.chg.max_sig_life)
    return current


def edit(current: Dnssec, *, add: Any, rem: Any = None) -> Dnssec:
    add, rem = add or Dnssec(), rem or Dnssec()
    ds_data = lists.edit(current.ds_data, add.ds_data, rem.ds_data, describe_ds)
    key_data = lists.edit(current.key_data, add.key_data, rem.key_data, describe_key)
    if ds_data and key_data:  # RFC 5910 §4
        raise EppError(2306, "a domain has dsData or keyData, but not both")
    return Dnssec(ds_data, key_data, add.max_sig_life or current.max_sig_life)


def describe_ds(ds: Any) -> str:
    return f"the dsData {ds.key_tag} {ds.alg} {ds.digest_type} {ds.digest.hex().upper()}"


def describe_key(key: Any) -> str:
    return f"the keyData {key.flags} {key.protocol} {key.alg} {key.pub_key.hex().upper()}"


def report(data: Dnssec) -> list[epp.Element]:
    """An info response's secDNS extension. A domain that is not signed has none."""
    if not (data.ds_data or data.key_data):
        return []
    ds_data, key_data = list(data.ds_data), list(data.key_data)
    return [sec_dns.InfData(max_sig_life=data.max_sig_life, ds_data=ds_data, key_data=key_data)]
