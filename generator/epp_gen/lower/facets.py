"""Facets, accumulated along a chain of restrictions."""

from dataclasses import replace
from typing import Any

from epp_gen.faults import fail
from epp_gen.lower.definitions import Definition
from epp_gen.lower.source import xsd
from epp_gen.model import SimpleType
from epp_gen.runtime import runtime_module

_COUNTS = ("length", "min_length", "max_length", "total_digits", "fraction_digits")
_WORDS = ("white_space", "min_inclusive", "min_exclusive", "max_inclusive", "max_exclusive")


def restrict(
    base: SimpleType, restriction: xsd.Restriction, name: str, within: Definition
) -> SimpleType:
    """A valid restriction only narrows, so its facets replace its base's. Patterns accumulate."""
    changes: dict[str, Any] = {}
    for facet_name in _COUNTS + _WORDS:
        if facet := getattr(restriction, facet_name):
            changes[facet_name] = int(facet.value) if facet_name in _COUNTS else facet.value.strip()
    if restriction.enumerations:
        values = (stated_value(each.value, base, each, within) for each in restriction.enumerations)
        changes["enumeration"] = tuple(dict.fromkeys(values))
    if restriction.patterns:
        for pattern in restriction.patterns:
            _check(pattern, within)
        either = "|".join(pattern.value for pattern in restriction.patterns)
        changes["patterns"] = (*base.facets.patterns, either)
    return replace(base, name=name, base=base.name, facets=replace(base.facets, **changes), doc="")


def stated_value(text: str, simple: SimpleType, component: Any, within: Definition) -> str:
    """A value in the schema, with any prefixed names as `{namespace}local`."""
    if not simple.holds_names:
        return text
    return " ".join(within.resolve(word, component) for word in text.split())


def _check(pattern: xsd.Pattern, within: Definition) -> None:
    """libxml2 compiles some patterns that it cannot run, such as one with an unknown block."""
    try:
        runtime_module("values.patterns").check_pattern(pattern.value)
    except ValueError as error:
        cause = f"the pattern {pattern.value!r} is not an XSD regular expression: {error}"
        raise fail(within.source.place(pattern), cause, "Correct the pattern.") from None
