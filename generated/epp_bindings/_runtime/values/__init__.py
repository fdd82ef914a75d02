"""The simple types of XSD 1.0: text to Python values and back, with every facet checked."""

from .failures import BadValue, Unwritable
from .kept import keep, note_of, plain, spelling
from .simple import QNAME, Simple
from .space import identity
from .utc import format_time, plain_date, utc_time

__all__ = [
    "QNAME",
    "BadValue",
    "Simple",
    "Unwritable",
    "format_time",
    "identity",
    "keep",
    "note_of",
    "plain",
    "plain_date",
    "spelling",
    "utc_time",
]
