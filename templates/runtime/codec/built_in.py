"""Registers XSD's own types, for elements that have one and for `xsi:type`."""

from __future__ import annotations

from ..base.names import ANY_TYPE, XS
from ..schema.bindings import AnyContent
from ..schema.declarations import SchemaType
from ..schema.registry import TYPES
from ..values import Simple
from .untyped import read_untyped, write_untyped

_DERIVED = {
    "anyType": "anySimpleType",
    "anySimpleType": (
        "string boolean decimal float double duration dateTime time date gYearMonth gYear "
        "gMonthDay gDay gMonth hexBinary base64Binary anyURI QName NOTATION NMTOKENS IDREFS ENTITIES"
    ),
    "string": "normalizedString",
    "normalizedString": "token",
    "token": "language NMTOKEN Name",
    "Name": "NCName",
    "NCName": "ID IDREF ENTITY",
    "decimal": "integer",
    "integer": "nonPositiveInteger long nonNegativeInteger",
    "nonPositiveInteger": "negativeInteger",
    "long": "int",
    "int": "short",
    "short": "byte",
    "nonNegativeInteger": "unsignedLong positiveInteger",
    "unsignedLong": "unsignedInt",
    "unsignedInt": "unsignedShort",
    "unsignedShort": "unsignedByte",
}
_SIMPLE = {
    XS + name: SchemaType(XS + name, text=Simple(name, name=XS + name), restricts=XS + base)
    for base, names in _DERIVED.items()
    for name in names.split()
}
TYPES.update(_SIMPLE)
TYPES[ANY_TYPE] = SchemaType(ANY_TYPE, AnyContent, read_untyped, write_untyped)
