"""Checks of names and addresses."""

from __future__ import annotations

import re

from ._inspection import quoted

_LONGEST_NAME = 253
_LONGEST_LABEL = 63
# Most names. Any other gets the full check.
_is_ordinary = re.compile(r"[a-z0-9][a-z0-9.-]*[a-z]").fullmatch
_find_forbidden = re.compile(r"[^A-Za-z0-9.-]").search
# A leading zero is refused, since some software reads it as octal.
_OCTET = "(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])"
_is_ipv4 = re.compile(rf"{_OCTET}(?:\.{_OCTET}){{3}}").fullmatch


def host_name(name: str, *, u_labels: bool = False) -> str | None:
    """A domain or host name has the syntax of RFC 952 and RFC 1123 §2.1, with no final dot.

    With `u_labels`, the name must have that syntax once its U-labels are turned into A-labels.
    """
    has_good_dots = ".." not in name and ".-" not in name and "-." not in name
    if has_good_dots and len(name) <= _LONGEST_LABEL and _is_ordinary(name):
        return None
    ascii_name = name
    if u_labels and not name.isascii() and len(name) <= _LONGEST_NAME:
        from ._idna import to_a_label  # For start-up time.

        try:
            ascii_name = to_a_label(name)
        except ValueError as error:
            return str(error)
    fault = _fault(ascii_name)
    return fault and f"{quoted(name)} {fault}"


def _fault(name: str) -> str | None:
    if len(name) > _LONGEST_NAME:
        return f"is longer than {_LONGEST_NAME} characters"
    if forbidden := _find_forbidden(name):
        return f"contains {forbidden[0]!r}" if forbidden[0].isascii() else "is not ASCII"
    if name.endswith("."):
        return "ends with a dot"
    labels = name.split(".")
    for label in labels:
        if not label:
            return "has an empty label"
        if len(label) > _LONGEST_LABEL:
            return f"has a label longer than {_LONGEST_LABEL} characters"
        if label[0] == "-" or label[-1] == "-":
            return "has a label that begins or ends with a hyphen"
    return "ends in a label of digits" if labels[-1].isdigit() else None


def ip_address(address: str, version: object) -> str | None:
    """An address is of the version given, which is `v4` unless it is `v6`."""
    if version != "v6":
        return None if _is_ipv4(address) else f"{quoted(address)} is not an IPv4 address"
    from ipaddress import IPv6Address  # For start-up time.

    try:
        # Python takes a zone, which means nothing beyond one machine (RFC 4007 §11).
        IPv6Address(address.replace("%", "/"))
    except ValueError:
        return f"{quoted(address)} is not an IPv6 address"
    return None
