"""Checks of DNSSEC data."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

# From IANA's registry of DS digest algorithms. A type that is not here passes.
_DIGESTS = {
    1: ("SHA-1", 20),
    2: ("SHA-256", 32),
    3: ("GOST R 34.11-94", 32),
    4: ("SHA-384", 48),
    5: ("GOST R 34.11-2012", 32),
    6: ("SM3", 32),
}


def digest_length(record: Any) -> str | None:
    """A DS record's digest is as long as its algorithm makes it."""
    name, length = _DIGESTS.get(record.digest_type, ("", len(record.digest)))
    if len(record.digest) == length:
        return None
    found = f"the digest has {len(record.digest)} bytes"
    return f"{found}, and type {record.digest_type} ({name}) has {length}"


def one_interface(
    removed_records: Sequence[object],
    removed_keys: Sequence[object],
    added_records: Sequence[object],
    added_keys: Sequence[object],
) -> str | None:
    """An update does not mix DS records with keys."""
    if (removed_records or added_records) and (removed_keys or added_keys):
        return "there are both dsData and keyData"
    return None
