"""The checks that a rule can name.

Each returns `None`, or a short clause that says what it found. A value that breaks a facet of its
type still reaches them, so they rely on its Python type and on nothing more.
"""

from .extensions import (
    a_label_name,
    extends_only,
    names_the_object,
    not_own_parent,
    u_label_of,
    unique_in_frame,
)
from .general import any_given, any_given_or_extended, ascii_if_int, not_empty, unique, utc
from .internet import host_name, ip_address
from .protocol import (
    client_status,
    compatible_statuses,
    fits_verb,
    given_for_op,
    lone_success,
    no_content,
    queue_with_message,
)

__all__ = [
    "a_label_name",
    "any_given",
    "any_given_or_extended",
    "ascii_if_int",
    "client_status",
    "compatible_statuses",
    "extends_only",
    "fits_verb",
    "given_for_op",
    "host_name",
    "ip_address",
    "lone_success",
    "names_the_object",
    "no_content",
    "not_empty",
    "not_own_parent",
    "queue_with_message",
    "u_label_of",
    "unique",
    "unique_in_frame",
    "utc",
]
