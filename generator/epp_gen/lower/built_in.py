"""XSD's own types, as they appear in the model."""

from epp_gen.model import ANY_SIMPLE_TYPE, ANY_TYPE, XS, SimpleType


def built_in_type(local: str) -> SimpleType:
    """The generated runtime knows how these derive from each other; the generator need not."""
    base = ANY_TYPE if local == "anySimpleType" else ANY_SIMPLE_TYPE
    return SimpleType(XS + local, local, base)
