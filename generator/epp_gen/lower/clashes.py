"""Contradictions that XSD forbids and libxml2 lets through.

Registries validate with such schemas, so each is a warning and the build goes on.
"""

from collections.abc import Iterable, Iterator, Mapping

from epp_gen.model import (
    ComplexType,
    Element,
    Facets,
    SimpleType,
    is_anonymous,
    local_name,
)
from epp_gen.runtime import runtime_module

_WHITE_SPACE = ("preserve", "replace", "collapse")
_BUILT_IN_LISTS = ("NMTOKENS", "IDREFS", "ENTITIES")


def facet_clashes(simple: SimpleType, base: SimpleType) -> list[str]:
    """What contradicts itself in a restriction, unless its base has the same contradiction."""
    inherited = set(_contradictions(base))
    clashes = [each for each in _contradictions(simple) if each not in inherited]
    own, before = simple.white_space, base.white_space
    if simple.built_in != "union" and _WHITE_SPACE.index(own) < _WHITE_SPACE.index(before):
        clashes.append(f"whiteSpace {own} is weaker than the base type's {before}")
    return clashes


def _contradictions(simple: SimpleType) -> Iterator[str]:
    facets = simple.facets
    shortest = {"minLength": facets.min_length, "length": facets.length}
    longest = {"maxLength": facets.max_length, "length": facets.length}
    for high_name, high in longest.items():
        for low_name, low in shortest.items():
            if low is not None and high is not None and low > high:
                yield f"{low_name} {low} is greater than {high_name} {high}, so no value is valid"
    if simple.built_in in _BUILT_IN_LISTS and 0 in (*shortest.values(), *longest.values()):
        yield f"a length of 0 is not possible in {simple.built_in}"
    if facets.fraction_digits and simple.built_in != "decimal":
        yield f"fractionDigits {facets.fraction_digits} is not possible in an integer"
    if bounds := _empty_range(simple.built_in, facets):
        yield f"no {simple.built_in} meets {bounds}, so no value is valid"


def _empty_range(built_in: str, facets: Facets) -> str:
    """The bounds, if nothing lies within them. libxml2 only notices when they are reversed."""
    bounds = {
        "minInclusive": facets.min_inclusive,
        "minExclusive": facets.min_exclusive,
        "maxInclusive": facets.max_inclusive,
        "maxExclusive": facets.max_exclusive,
    }
    if facets.min_exclusive is None and facets.max_exclusive is None:
        return ""
    plain = runtime_module("values").Simple(built_in)
    try:
        values = {name: plain.parse(text) for name, text in bounds.items() if text is not None}
    except ValueError:
        return ""
    stated = " and ".join(f"{name} {bounds[name]}" for name in values)
    lows = [value for name, value in values.items() if name.startswith("min")]
    highs = [value for name, value in values.items() if name.startswith("max")]
    if not all(isinstance(value, int) for value in values.values()):
        return stated if any(plain.same(low, high) for low in lows for high in highs) else ""
    lows += [values["minExclusive"] + 1] if "minExclusive" in values else []
    highs += [values["maxExclusive"] - 1] if "maxExclusive" in values else []
    nearest = max(lows) if lows else min(highs)
    try:
        plain.parse(str(nearest))
    except ValueError:
        return stated
    return stated if highs and nearest > min(highs) else ""


def type_clashes(
    owner: ComplexType, base: SimpleType | ComplexType, members: Mapping[str, list[Element]]
) -> list[str]:
    """The children that have one name and several types, unless the base has the same ones.

    `members` has the elements that name each element as the head of their substitution group.
    """
    inherited = _types_by_name(base.leaves() if isinstance(base, ComplexType) else (), members)
    return [
        f"<{local_name(name)}> is declared with different types in one content model: "
        + " and ".join("an unnamed type" if is_anonymous(t) else local_name(t) for t in types)
        for name, types in _types_by_name(owner.leaves(), members).items()
        if len(types) > 1 and types != inherited.get(name)
    ]


def _types_by_name(
    leaves: Iterable[object], members: Mapping[str, list[Element]]
) -> dict[str, list[str]]:
    elements = [leaf for leaf in leaves if isinstance(leaf, Element)]
    types: dict[str, list[str]] = {}
    for element in elements:
        if element.is_global:
            elements += members.get(element.name, ())
        if element.type not in types.setdefault(element.name, []):
            types[element.name].append(element.type)
    return types
