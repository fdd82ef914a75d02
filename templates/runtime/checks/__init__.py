"""The checks that a rule can name.

Each returns `None`, or a short clause that says what it found. A value that breaks a facet of its
type still reaches them, so they rely on its Python type and on nothing more.
"""

from .general import (
    any_given,
    any_given_or_extended,
    ascii_if_int,
    not_empty,
    unique,
    utc,
)
from .internet import host_name, ip_address

__all__ = [
    "any_given",
    "any_given_or_extended",
    "ascii_if_int",
    "host_name",
    "ip_address",
    "not_empty",
    "unique",
    "utc",
]
