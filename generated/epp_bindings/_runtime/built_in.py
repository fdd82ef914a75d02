"""XSD's own types, for elements that have one and for `xsi:type`."""

from __future__ import annotations

from .bindings import AnyContent
from .declarations import SchemaType
from .names import XS
from .untyped import read_untyped, write_untyped
from .values import Simple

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
_TYPES = {
    XS + name: SchemaType(XS + name, text=Simple(name, name=XS + name), restricts=XS + base)
    for base, names in _DERIVED.items()
    for name in names.split()
}
_TYPES[XS + "anyType"] = SchemaType(XS + "anyType", AnyContent, read_untyped, write_untyped)

built_in_type = _TYPES.get
