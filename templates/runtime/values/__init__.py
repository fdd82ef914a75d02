"""The simple types of XSD 1.0: text to Python values and back, with every facet checked."""

from .equality import identity
from .failures import InvalidValue, UnwritableValue
from .kept import keep, note_of, plain, spelling
from .simple import QNAME, Simple
from .utc import format_time, localize, plain_date, utc_time

__all__ = [
    "QNAME",
    "InvalidValue",
    "Simple",
    "UnwritableValue",
    "format_time",
    "identity",
    "keep",
    "localize",
    "note_of",
    "plain",
    "plain_date",
    "spelling",
    "utc_time",
]
