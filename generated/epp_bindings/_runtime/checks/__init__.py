"""The checks that a rule can name.

Each returns `None`, or a short clause that says what it found. A value that breaks a facet of its
type still reaches them, so they rely on its Python type and on nothing more.
"""

from .extensions import a_label_name, extends_only, names_the_object, not_own_parent, u_label_of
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
    "a_label_name",
    "any_given",
    "any_given_or_extended",
    "ascii_if_int",
    "extends_only",
    "host_name",
    "ip_address",
    "names_the_object",
    "not_empty",
    "not_own_parent",
    "u_label_of",
    "unique",
    "utc",
]
