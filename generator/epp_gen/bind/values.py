"""What a simple type's values are in Python. The runtime's own types decide, so both agree."""

from dataclasses import asdict
from functools import cache
from typing import Any

from epp_gen.model import SimpleType
from epp_gen.runtime import runtime_module

INTEGER_RANGES: dict[str, tuple[int | None, int | None]] = {
    "integer": (None, None),
    "nonPositiveInteger": (None, 0),
    "negativeInteger": (None, -1),
    "nonNegativeInteger": (0, None),
    "positiveInteger": (1, None),
    "long": (-(2**63), 2**63 - 1),
    "int": (-(2**31), 2**31 - 1),
    "short": (-(2**15), 2**15 - 1),
    "byte": (-(2**7), 2**7 - 1),
    "unsignedLong": (0, 2**64 - 1),
    "unsignedInt": (0, 2**32 - 1),
    "unsignedShort": (0, 2**16 - 1),
    "unsignedByte": (0, 2**8 - 1),
}
PLAIN_TEXT = ("anySimpleType", "string", "normalizedString", "token")
"""Text with no lexical rule of its own."""
PATTERNED_TEXT = ("language", "Name", "NCName", "NMTOKEN", "IDREF", "anyURI")

_PYTHON_TYPES = {
    **dict.fromkeys(INTEGER_RANGES, "int"),
    **dict.fromkeys(("NMTOKENS", "IDREFS", "ENTITIES", "list"), "list"),
    **dict.fromkeys(("float", "double"), "float"),
    **dict.fromkeys(("hexBinary", "base64Binary"), "bytes"),
    "boolean": "bool",
    "decimal": "Decimal",
    "dateTime": "datetime",
    "date": "date",
    "time": "time",
    "union": "union",
}


def python_type(simple: SimpleType) -> str:
    return _PYTHON_TYPES.get(simple.built_in, "str")


@cache
def _runtime_type(simple: SimpleType) -> Any:
    return runtime_module("values").Simple(
        simple.built_in,
        item=simple.item and _runtime_type(simple.item),
        members=tuple(map(_runtime_type, simple.members)),
        **asdict(simple.facets),
    )


def value_of(simple: SimpleType, text: str) -> object:
    """The value of text from the schema, or `None` if the type rejects it."""
    try:
        runtime_type = _runtime_type(simple)
        return runtime_type.declared(text) if simple.holds_names else runtime_type.parse(text)
    except ValueError:
        return None


def literal_values(simple: SimpleType) -> list[str | int]:
    """The values of an enumeration, if `Literal` can express them."""
    if not simple.facets.enumeration or simple.built_in not in (
        *INTEGER_RANGES,
        *PLAIN_TEXT,
        *PATTERNED_TEXT,
    ):
        return []
    plain = runtime_module("values").plain
    return list(dict.fromkeys(map(plain, _runtime_type(simple).known.values())))
